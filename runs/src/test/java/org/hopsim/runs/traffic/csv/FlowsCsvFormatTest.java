package org.hopsim.runs.traffic.csv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hopsim.api.Time.seconds;

import com.typesafe.config.ConfigFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hopsim.api.BadInputException;
import org.hopsim.api.Settings;
import org.hopsim.api.Time;
import org.hopsim.node.traffic.Flow;
import org.hopsim.runs.traffic.Roster;
import org.hopsim.settings.TextFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class FlowsCsvFormatTest {
  private static final String HEADER = "src,dst,start_s,stop_s,packet_bytes,packets_per_s\n";
  private static final String SEMICOLONS = HEADER.replace(',', ';');

  private final List<String> warnings = new ArrayList<>();

  private List<Flow> read(String text) {
    return new FlowsCsvFormat()
        .read(
            new TextFile("f", text),
            new Roster(List.of("7", "bus 1")),
            Settings.of(ConfigFactory.empty()),
            warnings::add);
  }

  static Stream<String> spellingsOfOneFlow() {
    return Stream.of(
        HEADER + "bus 1,7,1.5,20,1000,4.125",
        HEADER + "\n,,,,,\n# a comment\n \"bus 1\" , 7.0, 1.5, 2e1, 1000.0, 4.125,,\n" + HEADER,
        HEADER + "bus 1,7,\"1,5\",20,1000,\"4,125\"",
        "sep=;\n" + SEMICOLONS + "bus 1;7;1,5;20;1000;4,125",
        SEMICOLONS + "bus 1;7;1.5;20;1000;4.125",
        "Flows from src to dst, \"run 3\n\n"
            + HEADER.replace(',', '\t')
            + "bus 1\t7\t1.5\t20\t1000\t4.125",
        "# " + HEADER.replace(",", "   ") + "\"bus 1\"  7   1.5  20  1000  4.125",
        ",Packets per s,DST,Src,Stop (s),Start (s),PACKET_BYTES\n0,4.125,7,bus 1,20,1.5,1000");
  }

  @ParameterizedTest
  @MethodSource("spellingsOfOneFlow")
  void howATableWasSavedMakesNoDifference(String text) {
    assertThat(read(text))
        .containsExactly(Flow.steady(1, 0, seconds(1.5), seconds(20), 1000, 4.125));
  }

  @Test
  void anEmptyStopIsTheEndAndAnUnusedColumnGetsAWarning() {
    assertThat(read(HEADER.strip() + ",tos\n7,bus 1,0,,64,1,16"))
        .containsExactly(Flow.steady(0, 1, 0, Time.NEVER, 64, 1));
    assertThat(warnings).containsExactly("f:1: the column \"tos\" is not used");
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        Arguments.of(
            HEADER + "\n7,bus 2,0,1,64,1",
            "f:3: there is no node \"bus 2\"; did you mean \"bus 1\""),
        Arguments.of(HEADER + "7,7,0,1,64,1", "f:2: node 7 would send to itself"),
        Arguments.of(
            HEADER + "7,bus 1,0,1,65508,1",
            "f:2: packet_bytes is 65508; it must be from 1 to 65507"),
        Arguments.of(HEADER + "7,bus 1,0,1,64,0", "f:2: packets_per_s is 0"),
        Arguments.of(HEADER + "7,bus 1,2,1,64,1", "f:2: stop_s must be later"),
        Arguments.of(HEADER + "7,bus 1,0,1,64", "f:2: this row has 5 cells"),
        Arguments.of(HEADER + "7,bus 1,0,1,64,4,5", "f:2: this row has 7 cells"),
        Arguments.of(HEADER + "#REF!,bus 1,0,1,64,4", "f:2: there is no node \"#REF!\""),
        Arguments.of(HEADER + "7,\"bus 1,0,1,64,1", "f:2: a quote is not closed"),
        Arguments.of(HEADER + "7,bus 1,0,\"1,200\",64,1", "f:2: stop_s is 1,200, which could have"),
        Arguments.of(
            SEMICOLONS + "7;bus 1;0,5;1.200;64;1", "f:2: stop_s is 1.200, which could have"),
        Arguments.of("7,bus 1,0,1,64,1\n" + HEADER, "f:1: this looks like data"),
        Arguments.of(HEADER.replace("stop_s", "end_s"), "f:1: the column stop_s is missing"),
        Arguments.of("dst," + HEADER, "f:1: the column dst is there twice"));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void aFaultIsNamedWithItsLine(String text, String message) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith(message);
  }
}

package org.hopsim.runs.traffic.cbrgen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hopsim.api.Time.seconds;

import com.typesafe.config.ConfigFactory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hopsim.api.BadInputException;
import org.hopsim.api.Settings;
import org.hopsim.api.Time;
import org.hopsim.node.traffic.Flow;
import org.hopsim.runs.Hopsim;
import org.hopsim.runs.traffic.Roster;
import org.hopsim.settings.TextFile;
import org.hopsim.support.Prerequisites;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CbrgenFormatTest {
  private static final String CONNECTION =
      """
      set udp [new Agent/UDP]
      $ns_ attach-agent $node_(1) $udp
      set sink [new Agent/Null]
      $ns_ attach-agent $node_(2) $sink
      set cbr [new Application/Traffic/CBR]
      $cbr attach-agent $udp
      $ns_ connect $udp $sink
      """;
  private static final String START = "\n$ns_ at 1 \"$cbr start\"\n";

  /** Nodes 1 to 50, which are numbers 0 to 49. */
  private final Roster nodes =
      new Roster(IntStream.rangeClosed(1, 50).mapToObj(Integer::toString).toList());

  private final List<String> warnings = new ArrayList<>();

  private List<Flow> read(String text) {
    return new CbrgenFormat()
        .read(new TextFile("c", text), nodes, Settings.of(ConfigFactory.empty()), warnings::add);
  }

  @Test
  void aRealFileIsAsItsReadmeSays() throws IOException {
    List<Flow> flows =
        read(Files.readString(Prerequisites.shared("samples/ns2-cbrgen/cbr-50-10-4-512")));
    assertThat(flows).hasSize(10);
    assertThat(flows.stream().map(Flow::source).distinct()).hasSize(6);
    assertThat(flows).allMatch(flow -> flow.start() <= flows.get(0).start());
    assertThat(flows.get(0))
        .isEqualTo(new Flow(0, 1, 176_708_986_534L, Time.NEVER, 512, 0.25, 10_000, true));
    assertThat(flows.get(9))
        .isEqualTo(new Flow(10, 12, 110_052_417_605L, Time.NEVER, 512, 0.25, 10_000, true));
    assertThat(warnings).isEmpty();
  }

  @Test
  void tcpIsSaidNotToBeSimulated() {
    Path file = Prerequisites.shared("samples/ns2-cbrgen/tcp-30-7.tcl");
    assertThat(Hopsim.check("reference", "traffic.file=" + file).refusal())
        .contains("tcp-30-7.tcl:7: TCP flows are not simulated")
        .contains("has 7 from 5 sources (the first, on line 7, from node 1 to node 2)");
  }

  @Test
  void theTcpFileWithCbrInItsPlaceHasTheFlowsOfItsReadme() throws IOException {
    List<Flow> flows =
        read(
            Files.readString(Prerequisites.shared("samples/ns2-cbrgen/tcp-30-7.tcl"))
                .replaceAll(".*(window_ 32|attach-source FTP).*", "")
                .replaceAll("TCP(Sink)?", "CBR")
                .replace("$ftp_", "$tcp_"));
    assertThat(flows).hasSize(7).allMatch(flow -> flow.payloadBytes() == 512);
    assertThat(List.of(flows.get(0), flows.get(6)))
        .map(flow -> List.of(flow.source() + 1, flow.destination() + 1, microseconds(flow.start())))
        .containsExactly(List.of(1, 2, 2_556_839), List.of(8, 9, 20_485_485));
    assertThat(flows.stream().mapToInt(flow -> microseconds(flow.start())).max())
        .hasValue(146_965_689);
  }

  private static int microseconds(long time) {
    return (int) Math.round(time / 1e3);
  }

  @Test
  void tcpFlowsAreCountedAmongOthersAndInAnyOrder() {
    String tcp =
        """
        set t [new Agent/TCP/Newreno]
        set s [new Agent/TCPSink]
        $ns_ connect $s $t
        $ns_ attach-agent $node_(3) $t
        $ns_ attach-agent $node_(%s) $s
        """;
    assertThatThrownBy(() -> read(CONNECTION + tcp.formatted(4) + tcp.formatted(5) + START))
        .hasMessageContaining("has 2 from 1 source (the first, on line 8, from node 3 to node 4)");
  }

  @Test
  void aLaterFaultDoesNotHideThatTcpIsNotSimulated() {
    assertThatThrownBy(() -> read("set t [new Agent/TCP]\nproc finish {} {\n"))
        .hasMessageStartingWith("c:1: TCP flows are not simulated; remove them");
  }

  @ParameterizedTest
  @CsvSource({
    "rate_ 64Kb,16",
    "rate_ 64k,16",
    "rate_ 0.5Mb,125",
    "rate_ 1mb,250",
    "rate_ 2KB,4",
    "rate_ 8000,2",
    "interval_ 0.25,4",
    "interval_ 20ms,50",
    "random_ false,112"
  })
  void ratesAndIntervalsTakeTheUnitsOfNs2(String setting, double packetsPerSecond) {
    assertThat(read(CONNECTION + "$cbr set packetSize_ 500\n$cbr set " + setting + START))
        .containsExactly(Flow.steady(0, 1, seconds(1), Time.NEVER, 500, packetsPerSecond));
  }

  @Test
  void aSizeSetAfterTheIntervalChangesItAsInNs2() {
    List<Flow> flows = read(CONNECTION + "$cbr set interval_ 1\n$cbr set packetSize_ 420" + START);
    assertThat(flows.get(0).packetsPerSecond()).isEqualTo(210.0 / 420);
    assertThat(warnings).singleElement().asString().contains("set the size first");
  }

  @Test
  void eachStartRunsUntilTheNextStop() {
    assertThat(read(CONNECTION + "$ns_ at 7 \"$cbr start\"\n$ns_ at 3 \"$cbr stop\"" + START))
        .map(flow -> List.of(flow.start(), flow.stop()))
        .containsExactly(List.of(seconds(1), seconds(3)), List.of(seconds(7), Time.NEVER));
  }

  @Test
  void theOlderFormMakesAConnectionInOneLine() {
    assertThat(read("set cbr [$ns_ create-connection  CBR $node_(1) CBR $node_(2) 0]" + START))
        .hasSize(1)
        .isEqualTo(read(CONNECTION + START));
  }

  @Test
  void switchingNodesIsSaidNotToBePlayed() {
    assertThat(read(CONNECTION + "$ns_ at 0 \"$node_(3) shutdown\"" + START)).hasSize(1);
    assertThat(warnings).singleElement().asString().startsWith("c:8: ").contains("not played");
  }

  @Test
  void aSourceThatNeverStartsGetsAWarning() {
    assertThat(read(CONNECTION)).isEmpty();
    assertThat(warnings).containsExactly("c:5: this source is never started");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          $cbr set burst_time_ 5                     | is not understood
          $cbr set packetSize_ 70000                 | from 1 to 65507
          $cbr set rate_ fast                        | such as 64Kb
          $ns_ at 5 "$cbr set rate_ 1Mb"             | only start and stop
          $ns_ at 5 "$other start"                   | $other was not made
          set e [new Application/Traffic/Exponential]| is not understood
          set t [new Agent/TCP/Newreno]              | TCP flows are not simulated
          $node_(1) set X_ 5                         | name that as mobility.file
          set god_ [God instance]                    | name that as mobility.file
          $ns_ attach-agent $node_(0) $sink          | there is no node "0"
          $ns_ attach-agent $W(2) $sink              | number all nodes in one array
          $ns_ attach-agent $node_(1) $sink          | would send to itself
          """)
  void noLineIsSkipped(String line, String message) {
    assertThatThrownBy(() -> read(CONNECTION + line + START))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("c:8: ")
        .hasMessageContaining(message);
  }
}

package org.hopsim.runs.traffic.one;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hopsim.api.Time.seconds;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.hopsim.node.traffic.Flow;
import org.hopsim.runs.Hopsim;
import org.hopsim.runs.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OneEventsFormatTest {
  private final TestFiles files = new TestFiles();

  private List<Flow> read(String text, String... assignments) {
    String[] all =
        Stream.concat(Stream.of("traffic.file=e"), Stream.of(assignments)).toArray(String[]::new);
    return files.with("e", text).load("reference", all).scenario().flows();
  }

  @Test
  void eventsAndTheReportGiveOneDatagramForAMessage() {
    List<Flow> flows =
        read("# made by createCreates.pl\n0.1 CONN 1 2 up\n1.5\tC\tM1\tp1\tc42\t1k\n2 S M1 1 2");
    assertThat(flows)
        .map(
            flow ->
                List.<Number>of(
                    flow.source(),
                    flow.destination(),
                    flow.start(),
                    flow.payloadBytes(),
                    flow.maxPackets()))
        .containsExactly(List.of(1, 42, seconds(1.5), 1000, 1));
    assertThat(files.warnings())
        .containsExactly("e: only C events make traffic; the others are 1 CONN, 1 S");
    assertThat(
            read(
                "# time  ID  size  fromHost  toHost  TTL  isResponse\n1,5000 M1 1000 p1 c42 n/a N "))
        .isEqualTo(flows);
    assertThat(files.warnings()).isEmpty();
  }

  @Test
  void aNumberFindsTheHostWithThatAddress() {
    assertThat(
            read(
                "1 C M1 8 7 10",
                "mobility.static.positions=[{name=p7,x=0m,y=0m},{name=t8,x=1m,y=0m}]"))
        .map(Flow::source)
        .containsExactly(1);
  }

  @Test
  void aLargeMessageArrivesWholeInParts(@TempDir Path folder) throws IOException {
    Path events = Files.writeString(folder.resolve("e"), "1 C M1 0 1 500k\n2 C M2 1 0 2268 40");
    Hopsim run =
        Hopsim.run(
            "reference",
            "traffic.file=" + events,
            "nodes=2",
            "area.width=9m",
            "area.height=9m",
            "routing.protocol=god",
            "duration=20s");
    // 500,000 bytes are 220.5 times the largest payload.
    assertThat(run.json().at("/flows/0/delivered").asInt()).isEqualTo(221);
    assertThat(run.json().get("sent").asInt()).isEqualTo(222);
    assertThat(run.warnings())
        .contains("222 datagrams, not 2 messages", "responses to messages are not sent");

    assertThat(
            read("1 C M1 0 1 3kiB", "traffic.message-part=1100B", "traffic.message-rate=1024B/s"))
        .containsExactly(new Flow(0, 1, seconds(1), seconds(4), 1024, 1, 3, false));
  }

  @Test
  void aDamagedFirstLineIsNoTitle() {
    assertThatThrownBy(() -> read("n/a C M1 p0 p1 10\n2 C M2 p0 p1 10"))
        .hasMessageStartingWith("e:1: the time is");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2 C p1 M2          | use the same run's CreatedMessagesReport
          2 C M2 1 2         | is not understood
          2 X M2 1 2 3       | is not understood
          2 C M2 1 p99 3     | there is no node "p99"
          2 C M2 1 1 3       | would send to itself
          2 C M2 1 2 1.000   | no thousands separator
          #REF! C M2 1 2 3   | the time is "#REF!"
          2 C M2 1 2 big     | the size is "big"
          """)
  void noLineIsSkipped(String line, String message) {
    assertThatThrownBy(() -> read("1 C M1 0 1 10\n" + line))
        .hasMessageStartingWith("e:2: ")
        .hasMessageContaining(message);
  }
}

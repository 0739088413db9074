package org.hopsim.runs.links;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hopsim.runs.Hopsim;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whole runs on the ideal radio and on listed links, against arithmetic. */
class LinksTest {
  /** Nodes 0, 1 and 2 in a row, each in range of the next only; IP packets of 8,000 bits. */
  private static final String ROW =
      """
      duration = 10s, nodes = 3, routing.protocol = god
      mobility.static.positions = [{x = 0, y = 0}, {x = 200m, y = 0}, {x = 400m, y = 0}]
      """;

  private static final double HOST_LATENCY = 100e-6;
  private static final double FLIGHT = 200 / 299_792_458.0;

  @TempDir Path folder;

  private Path scenario(String text) throws IOException {
    return Files.writeString(folder.resolve("s.conf"), ROW + text);
  }

  private JsonNode run(String text, String... assignments) throws IOException {
    return Hopsim.run(scenario(text), assignments).json();
  }

  private static String flow(int source, int destination, String interval) {
    return "traffic.flows += {src = %d, dst = %d, size = 972B, interval = %s}\n"
        .formatted(source, destination, interval);
  }

  @Test
  void theIdealRadioTakesJustTheBitsAndTheFlight() throws IOException {
    JsonNode result =
        run("radio { standard = ideal, data-rate = 10485760bps }\n" + flow(0, 2, "100ms"));

    assertThat(result.get("mean_delay_s").asDouble())
        .isCloseTo(2 * (HOST_LATENCY + 8000 / 10485760.0 + FLIGHT), within(4e-9));
  }

  @Test
  void idealSendersDoNotContendAndTheirQueuesAreBounded() throws IOException {
    JsonNode result =
        run(
            "radio { standard = ideal, data-rate = 800kbps, queue = 10 }\n"
                + flow(0, 1, "5ms")
                + flow(2, 1, "5ms"));

    // Each sends a frame every 10 ms; the thousandth ends after the run, with ten behind it.
    assertThat(result.get("delivered").asInt()).isEqualTo(2 * 999);
    assertThat(result.at("/mac/received").asInt()).isEqualTo(2 * 999);
    assertThat(result.get("pending").asInt()).isEqualTo(2 * 11);
    assertThat(result.at("/drops/queue_full").asInt()).isEqualTo(2 * (2000 - 999 - 11));
    assertThat(result.get("collisions").asInt()).isZero();
  }

  @Test
  void aWireIsFullDuplexAndKnowsNoDistance() throws IOException {
    JsonNode result =
        run(
            "links = [{ between = [0, 2], rate = 1Mbps, delay = 30ms }]\n"
                + flow(0, 2, "10ms")
                + flow(2, 0, "10ms"));

    assertThat(result.get("mean_hops").asDouble()).isEqualTo(1);
    assertThat(result.get("mean_delay_s").asDouble())
        .isCloseTo(HOST_LATENCY + 0.008 + 0.030, within(1e-9));
    assertThat(result.get("pending").asInt()).isEqualTo(2 * 3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"olsrv2", "olsr", "aodv"})
  void aRouterWithAWireAndARadioJoinsTheTwo(String protocol) throws IOException {
    JsonNode result =
        run(
            """
            links = [{ between = [0, 1] }, { between = [1, 2], type = radio }]
            traffic.flows = [{src = 0, dst = 2, start = 8s, interval = 100ms}]
            """,
            "routing.protocol=" + protocol);

    assertThat(result.get("delivered").asInt()).isEqualTo(20);
    assertThat(result.get("mean_hops").asDouble()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({"wired, ideal", "radio, ideal", "radio, 802.11a"})
  void nothingCrossesWhileALinkIsDown(String type, String standard) throws IOException {
    JsonNode result =
        run(
            "links.one { between = [0, 1], up = [[1s, 3s], [9s, end]] }\n" + flow(0, 1, "100ms"),
            "links.one.type=" + type,
            "radio.standard=" + standard);

    assertThat(result.get("delivered").asInt()).isEqualTo(30);
  }

  @Test
  void aFrameIsLostWhenItsLinkGoesDownUnderIt() throws IOException {
    JsonNode result =
        run("links = [{ between = [0, 1], rate = 8kbps, up = [0s, 2.5s] }]\n" + flow(0, 1, "2s"));

    assertThat(result.get("delivered").asInt()).isEqualTo(1);
    assertThat(result.at("/drops/link_down").asInt()).isEqualTo(1);
  }

  @Test
  void aRadioLinkSendsAtItsRateOfTheMoment() throws IOException {
    String link =
        "radio.standard = 802.11a\nlinks = [{ between = [0, 1], type = radio, rate = %s }]\n"
            + flow(0, 1, "100ms");
    double fast = run(link.formatted("54Mbps")).get("mean_delay_s").asDouble();
    double swinging =
        run(link.formatted("{ high = 54Mbps, low = 6Mbps, high-for = 3s, low-for = 2s }"))
            .get("mean_delay_s")
            .asDouble();

    // 8,310 bits with service and tail are 39 symbols at 54 Mb/s and 347 at 6.
    assertThat(swinging - fast).isCloseTo(0.4 * (347 - 39) * 4e-6, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          links = [{ between = [0, 1], frame-loss = 0.2 }]               | 0.8
          radio.frame-loss = 0.3                                         | 0.7
          radio { range = 200m, bit-errors.lose-frames = on }            | 0.9231
          radio { range = 200m, bit-errors.lose-frames = off }           | 1
          """)
  void framesAreLostAtTheirRate(String loss, double survival) throws IOException {
    JsonNode result =
        run("radio { standard = ideal, data-rate = 1Gbps }\n" + loss + "\n" + flow(0, 1, "1ms"));

    // (1 - 1e-5)^8000 is 0.9231. The margin is four standard deviations.
    assertThat(result.get("delivery_ratio").asDouble())
        .isCloseTo(survival, within(4 * Math.sqrt(survival * (1 - survival) / 10_000)));
    assertThat(result.at("/drops/frame_lost").asInt() + result.get("delivered").asInt())
        .isEqualTo(10_000);
  }

  @Test
  void theDcfRetriesWhatIsLostAtRandom() throws IOException {
    JsonNode result = run("radio.frame-loss = 0.2\n" + flow(0, 1, "20ms"));

    // An attempt needs its frame and its ACK, so a packet takes 1 / 0.64 attempts on average.
    assertThat(result.get("mac_transmissions").asDouble() / 500).isCloseTo(1 / 0.64, within(0.17));
    assertThat(result.get("collisions").asInt()).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          links = [{ between = [0] }]                                | links.1.between: name the link's two nodes
          links = [{ between = [0, 7] }]                             | no node "7"
          links = [{ between = [1, 1] }]                             | two different nodes
          links = [{ between = [0, 1] }, { between = [1, 0] }]       | links.1 links these nodes too
          links = [{ between = [0, 1], rte = 1Mbps }]                | did you mean "rate"?
          links = [[0, 1]]                                           | write each item in braces
          links { between = [0, 1] }                                 | write each item in braces
          links.a { between = [0, 1], type = radio, delay = 1ms }    | only a wire has a delay
          links.a { between = [0, 1], up = [[2s, 3s], [0s, 1s]] }    | in order of time
          links.a { between = [0, 1], up = 5s }                      | give spans such as
          links.a { between = [0, 1], up { for = 1s } }              | links.a.up.down-for: this needs a value
          links.a { between = [0, 1], up { for = 1ns, down-for = 1ns } }           | would change over
          links.a { between = [0, 1], up { for = 1s, down-for = 2s, jitter = 1s } } | must be shorter
          links.a { between = [0, 1], rate.file = gone.csv }         | there is no file
          radio.nodes = [0], links.a { between = [0, 1], type = radio } | node 1 has a radio link
          """)
  void aFaultGetsFileLineAndFix(String line, String fix) throws IOException {
    assertThat(Hopsim.check(scenario(line)).refusal()).contains("s.conf:3: ", fix);
  }
}

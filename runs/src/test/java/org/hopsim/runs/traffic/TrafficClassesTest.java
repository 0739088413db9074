package org.hopsim.runs.traffic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.hopsim.runs.Hopsim;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A chain a - b - c under the ideal radio at 1 Mb/s, where a payload of 972 B takes 8 ms a hop. The
 * bit error rate is 1e-5 at 250 m, 7e-7 at 237 m and below 1e-11 at 180 m.
 */
class TrafficClassesTest {
  private static final String SCENARIO =
      """
      duration = 20s
      routing.protocol = god
      radio { standard = ideal, data-rate = 1Mbps }
      mobility.static.positions = [
        {name = a, x = 0m, y = 0m}, {name = b, x = 180m, y = 0m}, {name = c, x = 360m, y = 0m}
      ]
      traffic.flows = [
        {src = a, dst = c, start = 10.0s, size = 972B, interval = 1s, class = voice}
        {src = a, dst = c, start = 10.3s, size = 972B, interval = 1s, class = video}
        {src = a, dst = c, start = 10.6s, size = 972B, interval = 1s, class = data}
        {src = a, dst = b, start = 10.9s, size = 972B, interval = 1s}
      ]
      """;

  @TempDir Path folder;
  private Path scenario;

  @BeforeEach
  void write() throws IOException {
    scenario = Files.writeString(folder.resolve("chain.conf"), SCENARIO);
  }

  private static String spacedBy(int metres) {
    return "mobility.static.positions=[{name=a,x=0m,y=0m},{name=b,x=%dm,y=0m},{name=c,x=%dm,y=0m}]"
        .formatted(metres, 2 * metres);
  }

  private List<Integer> met(String... assignments) {
    JsonNode json = Hopsim.run(scenario, assignments).json();
    assertThat(json.get("delivered").asInt()).isEqualTo(40);
    return Stream.of("voice", "video", "data")
        .map(name -> json.at("/classes/" + name + "/met_class").asInt())
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"god", "olsr", "aodv", "qos-aodv"})
  void bitErrorsAddUpAlongThePathAlikeForEveryProtocol(String protocol) {
    // At 249 m each link alone has 8.4e-6, which would do for video.
    assertThat(met("routing.protocol=" + protocol, spacedBy(249))).containsExactly(10, 0, 0);
    assertThat(met("routing.protocol=" + protocol, spacedBy(237))).containsExactly(10, 10, 0);
  }

  @Test
  void bandwidthIsThatOfTheNarrowestHop() {
    assertThat(met()).containsExactly(10, 10, 10);
    assertThat(met("links=[{between=[b,c],type=radio,rate=500kbps}]")).containsExactly(10, 0, 10);
  }

  @Test
  void aQueueNarrowsAHopButALongWireDoesNot() {
    String behindAnother =
        "traffic.flows=[{src=a,dst=b,size=972B,interval=1s},"
            + "{src=a,dst=b,start=1us,size=972B,interval=1s,class=video}]";
    assertThat(Hopsim.run(scenario, behindAnother).json().get("missed_class"))
        .hasToString("{\"bandwidth\":20,\"delay\":0,\"bit_error_rate\":0}");
    assertThat(met("radio.nodes=all", "links=[{between=[b,c],rate=1Mbps,delay=200ms}]"))
        .containsExactly(10, 10, 10);
  }

  @Test
  void theLimitsAreSettingsAndTheDelayIsEndToEnd() {
    // Two hops of 8 ms, and 0.1 ms in each host.
    assertThat(
            met("traffic.classes.voice.max-delay=16.1ms", "traffic.classes.video.max-delay=16.3ms"))
        .containsExactly(0, 10, 10);
  }

  @Test
  void theWaitForARouteCounts() {
    // The second ring is searched after 240 ms, and only the first datagram waits for it.
    assertThat(met("routing.protocol=aodv", "traffic.classes.voice.max-delay=200ms"))
        .containsExactly(9, 10, 10);
  }

  @Test
  void sinksAndClassesHaveTheirOwnFiguresAlsoFromTheStore() {
    String store = folder.resolve("runs.db").toString();
    JsonNode json = Hopsim.execute("run", scenario.toString(), "--json", "--store", store).json();

    assertThat(json.get("met_class").asInt()).isEqualTo(30);
    assertThat(json.get("met_class_ratio").asDouble()).as("of those with a class").isEqualTo(1);
    assertThat(json.get("sinks").findValuesAsText("node")).containsExactly("c", "b");
    assertThat(json.at("/sinks/0/goodput_bps").asDouble()).isEqualTo(30 * 972 * 8 / 10.0);
    assertThat(json.at("/sinks/0/mean_delay_s").asDouble()).isCloseTo(0.0162, within(2e-6));
    assertThat(json.at("/sinks/0/mean_datagram_goodput_bps").asDouble())
        .isCloseTo(972 * 8 / 0.0162, withinPercentage(0.02));
    assertThat(json.at("/sinks/1/met_class").isNull()).isTrue();
    assertThat(Hopsim.execute("show", "last", "--json", "--store", store).json()).isEqualTo(json);
    assertThat(Hopsim.execute("show", "last", "--store", store).out())
        .containsPattern("Met their class +30 +100\\.00%")
        .containsPattern("video +10 +10 +10 +100\\.00% +0 +0 +0")
        .containsPattern("c +30 +30 +100\\.00% +16\\.20\\d ms");
  }

  @Test
  void flowsThatNameNoClassTakeTurnsAndTheDigestStays() throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("flows.csv"),
            """
            src,dst,start_s,stop_s,packet_bytes,packets_per_s,Class
            a,b,1,2,64,1,DATA
            a,b,1,2,64,1,
            a,b,1,2,64,1,none
            """);
    String traffic = "traffic{flows=[],file=\"" + table + "\",sinks.nodes=[b]}";
    Files.writeString(scenario, SCENARIO + traffic);

    JsonNode json = Hopsim.run(scenario, "traffic.class=[voice,video]").json();

    assertThat(json.get("flows").findValuesAsText("class"))
        .containsExactly("data", "voice", "null", "video", "voice");
    assertThat(json.get("digest")).isEqualTo(Hopsim.run(scenario).json().get("digest"));
  }

  @Test
  void mistakesAreNamed() throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("flows.csv"),
            "src,dst,start_s,stop_s,packet_bytes,packets_per_s,class\na,b,1,2,64,1,vidoe\n");

    assertThat(Hopsim.check(scenario, "traffic.file=" + table).refusal())
        .contains("flows.csv:2", "did you mean \"video\"");
    assertThat(Hopsim.check(scenario, "traffic.class=voise").refusal())
        .contains("traffic.class", "did you mean \"voice\"");
    assertThat(Hopsim.check(scenario, "traffic.sinks.nodes=[d]").refusal())
        .contains("traffic.sinks.nodes");
    assertThat(Hopsim.check("popup", "traffic.classes.voice.max-delay=1s").warnings())
        .contains("no flow has that class");
  }
}

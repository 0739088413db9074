package org.hopsim.runs.result;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.hopsim.runs.Hopsim;
import org.hopsim.support.Prerequisites;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 *
 *
 * <pre>
 * a --200m-- b --200m-- c                island
 * </pre>
 */
class ResultTest {
  private static final String SCENARIO =
      """
      duration = 20s
      routing.protocol = god
      mobility.static.positions = [
        {name = a, x = 0m, y = 0m}, {name = b, x = 200m, y = 0m}
        {name = c, x = 400m, y = 0m}, {name = island, x = 5km, y = 0m}
      ]
      traffic.flows = [
        {src = a, dst = c, start = 4s, stop = 9s, size = 100B, interval = 100ms}
        {src = b, dst = island, start = 10s, stop = 60s, size = 100B, rate = 800bps}
      ]
      """;

  private Path scenario;

  @BeforeEach
  void write(@TempDir Path folder) throws IOException {
    scenario = Files.writeString(folder.resolve("chain.conf"), SCENARIO);
  }

  private static void assertHas(JsonNode json, String... pointersAndValues) {
    for (String pair : pointersAndValues) {
      String[] parts = pair.split("=");
      assertThat(json.at("/" + parts[0])).as(parts[0]).hasToString(parts[1]);
    }
  }

  @Test
  void figuresFollowFromTheScenario() {
    JsonNode json = Hopsim.run(scenario).json();
    assertHas(json, "seed=1", "nodes=4", "duration_s=20.0", "sent=60", "delivered=50", "pending=0");
    assertHas(json, "drops={\"no_route\":10}", "duplicates=0", "mean_hops=2.0", "collisions=0");
    assertHas(json, "control_packets=0", "control_bytes=0", "mac_transmissions=100", "mac/ack=100");
    // 50 x 800 bits over the 16 s from the first start to the end of the run.
    assertHas(json, "traffic_span_s=16.0", "goodput_bps=2500.0", "flows/0/goodput_bps=8000.0");
    assertHas(json, "flows/1/src=\"b\"", "flows/1/dst=\"island\"", "flows/1/span_s=10.0");
    assertHas(json, "flows/1/delivery_ratio=0.0", "flows/1/mean_delay_s=null");
    assertHas(json, "engine/members=1", "engine/routers_per_member=[4]");
    assertThat(json.get("delivery_ratio").doubleValue()).isEqualTo(50.0 / 60);
    assertThat(json.get("digest").textValue()).matches("[0-9a-f]{16}");
    assertThat(json.get("run").textValue()).matches("[0-9a-f]{8}");
  }

  /** Two frames of 192 us + 164 B at 2 Mb/s; host latency, an ACK and backoffs add under 2 ms. */
  @Test
  void delaysAreInSeconds() {
    JsonNode json = Hopsim.run(scenario).json();
    List<Double> percentiles =
        Stream.of("p50", "p90", "p95", "p99", "max")
            .map(key -> json.get("delay_percentiles_s").get(key).doubleValue())
            .toList();
    assertThat(percentiles).isSorted().allMatch(delay -> delay > 2 * 848e-6 && delay < 3.7e-3);
    assertThat(json.get("mean_delay_s").doubleValue()).isBetween(2 * 848e-6, percentiles.get(4));
  }

  @Test
  void withNothingToAverageFiguresAreNull() {
    JsonNode json = Hopsim.run(scenario, "duration=3s").json();
    assertHas(
        json, "sent=0", "drops={}", "delivery_ratio=null", "mean_delay_s=null", "mean_hops=null");
    assertHas(json, "goodput_bps=null", "traffic_span_s=null", "delay_percentiles_s=null");
  }

  @ParameterizedTest
  @ValueSource(strings = {"en-US", "de-DE", "ar-EG", "tr-TR"})
  void theTableIsTheSameInEveryLocale(String tag) {
    Locale usual = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag(tag));
    try {
      assertThat(Hopsim.execute("run", scenario.toString(), "--no-store").out())
          .matches("\\p{ASCII}*")
          .containsPattern("delivered +50 +83\\.33%")
          .containsPattern("dropped: no_route +10 ")
          .contains("2.500 kb/s  from 4 s to 20 s")
          .containsPattern("b +island +10\\.000 s +10 +0 ");
    } finally {
      Locale.setDefault(usual);
    }
  }

  @Test
  void cellsAndThreadsReachTheEngineAndLeaveTheDigestAlone() {
    JsonNode split =
        Hopsim.execute(
                "run",
                scenario.toString(),
                "--no-store",
                "--json",
                "--cells",
                "3",
                "--threads",
                "2")
            .json();
    assertHas(split, "engine/cells=3", "engine/threads=2");
    assertThat(split.get("digest")).isEqualTo(Hopsim.run(scenario).json().get("digest"));
  }

  @Test
  void theManualDescribesEveryKey() throws IOException {
    String manual = Files.readString(Prerequisites.root().resolve("docs/results.md"));
    JsonNode json = Hopsim.run(scenario).json();
    for (String object : List.of("", "/mac", "/engine", "/flows/0", "/delay_percentiles_s")) {
      json.at(object)
          .fieldNames()
          .forEachRemaining(key -> assertThat(manual).contains("`" + key + "`"));
    }
  }
}

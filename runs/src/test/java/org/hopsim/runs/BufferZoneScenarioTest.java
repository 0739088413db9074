package org.hopsim.runs;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The bundled scenario, and the keys that it brings. */
class BufferZoneScenarioTest {
  private static final String SCENARIO = "buffer-zone";

  @Test
  void eachNodeSendsToTheOthersOfItsGroupAndTogetherTheyMakeTheLoad() {
    Hopsim run = Hopsim.run(SCENARIO, "nodes=5", "duration=130s", "traffic.groups.load=4096bps");
    JsonNode result = run.json();
    List<String> pairs = new ArrayList<>();
    result
        .get("flows")
        .forEach(flow -> pairs.add(flow.get("src").asText() + flow.get("dst").asText()));

    assertThat(run.warnings()).doesNotContain("warning");
    assertThat(pairs).containsExactly("01", "10", "23", "24", "32", "34", "42", "43");
    assertThat(result.get("sent").asInt()).isEqualTo(100 * 4096 / (8 * 64));
  }

  /** Nodes 0 and 2 are 180 m apart with 1 between them. */
  @ParameterizedTest
  @CsvSource({
    "914MHz, 181m, 1",
    "914MHz, 179m, 2",
    "5GHz, 181m, 1",
    "5GHz, 179m, 2",
    "5GHz, 180m, 1"
  })
  void theThresholdIsADistanceUnderAnyRadio(String frequency, String threshold, double hops) {
    JsonNode result =
        inARow("radio.frequency=" + frequency, "routing.zone.threshold=" + threshold).json();

    assertThat(result.get("mean_hops").asDouble()).isEqualTo(hops);
  }

  @ParameterizedTest
  @CsvSource({"1, 5", "2, 0"})
  void aDatagramTakesAsManyHopsAsItsTimeToLive(int ttl, int expired) {
    JsonNode result = inARow("routing.zone.threshold=100m", "routing.ttl=" + ttl).json();

    assertThat(result.at("/drops/ttl_expired").asInt()).isEqualTo(expired);
  }

  @Test
  void linkLayerNotificationReroutesWhatIsQueued() {
    JsonNode result =
        Hopsim.run(
                SCENARIO,
                "duration=34s",
                "traffic.groups.load=500kbps",
                "routing.link-layer-notification=on")
            .json();

    assertThat(result.at("/counters/rerouted").asInt()).isPositive();
    assertThat(result.get("drops").has("link_lost")).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          routing.protocol=olsrv2 | routing.zone.mode: olsrv2 has no zones
          routing.zone.mode=bufer | did you mean "buffer"
          routing.zone.threshold=251m | the nearest valid value is 250m
          radio.range=200m | the nearest valid value is 200m
          routing.olsr.hello-hold-time=2s | above hello-interval (2s)
          routing.olsr.max-jitter=2s | at most half of the shorter interval (1s)
          routing.olsr.duplicate-hold-time=1s | raise this
          routing.olsr.willingness.level=8 | the nearest valid value is 7
          routing.olsr.willingness.level=hihg | did you mean "high"
          routing.olsr.willingness.routers=[{name=40, level=0}] | routers.name
          routing.olsr.hysteresis.low=0.9 | not be above high
          radio.shadowing.deviation=13dB | the nearest valid value is 12dB
          traffic.groups.count=21 | the nearest valid value is 20
          traffic.groups.stop=10s | later than start
          """)
  void aBadValueIsNamedWithItsFix(String assignment, String message) {
    assertThat(Hopsim.check(SCENARIO, assignment).refusal()).contains(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "routing.zone.retries.limit=2",
        "routing.zone.adaptive.horizon=2s",
        "routing.olsr.hysteresis.high=0.9",
        "radio.shadowing.coherence-time=2s"
      })
  void aKeyThatChangesNothingIsPointedOut(String assignment) {
    assertThat(Hopsim.check(SCENARIO, assignment).warnings()).contains("has no effect");
  }

  private static Hopsim inARow(String first, String second) {
    return Hopsim.run(
        SCENARIO,
        first,
        second,
        "nodes=3",
        "duration=25s",
        "mobility.model=static",
        "mobility.static.positions=[{x=0m, y=0m}, {x=90m, y=0m}, {x=180m, y=0m}]",
        "traffic.groups.count=0",
        "traffic.flows=[{src=0, dst=2, start=20s, interval=1s}]");
  }
}

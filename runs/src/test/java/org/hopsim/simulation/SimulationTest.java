package org.hopsim.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import java.util.TreeMap;
import org.hopsim.api.BadInputException;
import org.hopsim.runs.Hopsim;
import org.junit.jupiter.api.Test;

class SimulationTest {
  private static final Simulation SMALL =
      Simulation.of("popup").set("nodes", 30).set("duration", "50s").set("routing.buffering", "l3");

  @Test
  void givesWhatTheCommandLineGives() {
    JsonNode printed =
        Hopsim.run("popup", "nodes=30", "duration=50s", "routing.buffering=l3").json();

    Result result = SMALL.run();

    assertThat(result.digest()).isEqualTo(printed.get("digest").asText());
    assertThat(result.delivered()).isPositive();
    Map<String, Number> figures = new TreeMap<>();
    figures.put("/sent", result.sent());
    figures.put("/delivered", result.delivered());
    figures.put("/pending", result.pending());
    figures.put("/duplicates", result.duplicates());
    figures.put("/delivery_ratio", result.deliveryRatio().orElseThrow());
    figures.put("/mean_delay_s", result.meanDelaySeconds().orElseThrow());
    figures.put("/mean_hops", result.meanHops().orElseThrow());
    figures.put("/goodput_bps", result.goodputBitsPerSecond().orElseThrow());
    figures.put("/control_packets", result.controlPackets());
    figures.put("/control_bytes", result.controlBytes());
    figures.put("/mac_transmissions", result.macTransmissions());
    figures.put("/collisions", result.collisions());
    result.drops().forEach((reason, count) -> figures.put("/drops/" + reason, count));
    result.counters().forEach((name, count) -> figures.put("/counters/" + name, count));
    figures.forEach(
        (key, value) ->
            assertThat(value.doubleValue()).as(key).isEqualTo(printed.at(key).asDouble(-1)));
    assertThat(result.json()).contains(result.digest());
  }

  @Test
  void anAverageOfNothingIsEmptyAndWarningsAreReturned() {
    Result result =
        Simulation.of("reference").set("duration", "1s").set("routing.shutdown-notice", "2s").run();

    assertThat(result.deliveryRatio()).isEmpty();
    assertThat(result.warnings()).anyMatch(warning -> warning.contains("shutdown-notice"));
  }

  @Test
  void badInputNamesTheKey() {
    assertThatThrownBy(() -> SMALL.set("radio.rnge", "1m").run())
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("did you mean radio.range");
  }
}

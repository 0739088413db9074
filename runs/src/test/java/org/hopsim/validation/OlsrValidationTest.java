package org.hopsim.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.hopsim.support.PeerResults;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** OLSR against ns-3's, on the same movement and flows and with the same radio. */
class OlsrValidationTest {
  private static final String SCENARIO =
      """
      duration = 200s
      radio { propagation = disk, carrier-sense-range = 250m }
      routing.protocol = olsr
      """;

  @TempDir Path folder;

  @ParameterizedTest(name = "{0} m/s")
  @ValueSource(ints = {1, 10})
  void deliveryHopsAndControlBytesAreThoseOfNs3(int speed) throws IOException {
    PeerResults ns3 =
        PeerResults.read("mobile").where("case", "mobile-v" + speed).where("routing", "olsr");
    Path scenario = Files.writeString(folder.resolve("mobile.conf"), SCENARIO);
    List<JsonNode> ours = MobileInputs.play(scenario, speed, ns3);
    for (String key : List.of("delivery_ratio", "mean_hops", "control_packets", "control_bytes")) {
      System.out.printf(
          Locale.ROOT,
          "OUT %d m/s %s: %.3f, ns-3 %.3f%n",
          speed,
          key,
          mean(ours, key),
          ns3.mean(key));
    }

    assertThat(ours).hasSize(5);
    assertThat(mean(ours, "delivery_ratio")).isCloseTo(ns3.mean("delivery_ratio"), within(0.05));
    assertThat(mean(ours, "mean_hops")).isCloseTo(ns3.mean("mean_hops"), withinPercentage(10));
    assertThat(mean(ours, "control_bytes"))
        .isCloseTo(ns3.mean("control_bytes"), withinPercentage(25));
  }

  private static double mean(List<JsonNode> results, String key) {
    return results.stream()
        .mapToDouble(result -> result.get(key).asDouble())
        .average()
        .orElseThrow();
  }
}

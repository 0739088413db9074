package org.hopsim.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Without buffering, God delivers whenever a path exists. The expected shares are how often, in
 * 3,000 uniform layouts with half the routers on, a source that is on reaches a random destination.
 */
class PopUpGeometryTest {
  private static final Map<Integer, Double> CONNECTED =
      Map.of(20, 0.14, 30, 0.20, 40, 0.27, 50, 0.34, 60, 0.40, 70, 0.44);
  private static final double TOLERANCE = 0.04;

  /** Many thin streams sample far more pairs than the paper's five, at a tenth of their load. */
  private static final String THIN_STREAMS = "{count=30, rate=50B/s}";

  private static double delivery(int routers, int seeds, String whileOff, String streams) {
    double sent = 0;
    double delivered = 0;
    for (int seed = 1; seed <= seeds; seed++) {
      JsonNode result =
          Hopsim.run(
                  "popup",
                  "seed=" + seed,
                  "nodes=" + routers,
                  "routing.protocol=god",
                  "routing.buffering=none",
                  "routing.while-off.streams=" + whileOff,
                  "traffic.streams=" + streams)
              .json();
      sent += result.get("sent").doubleValue();
      delivered += result.get("delivered").doubleValue();
    }
    return delivered / sent;
  }

  @ParameterizedTest
  @ValueSource(ints = {20, 30, 40, 50, 60, 70})
  void godDeliversWhatTheGeometryAllows(int routers) {
    double connected = CONNECTED.get(routers);
    assertThat(delivery(routers, 20, "pause", THIN_STREAMS))
        .isCloseTo(connected, within(TOLERANCE));
    assertThat(delivery(routers, 20, "drop", THIN_STREAMS))
        .isCloseTo(connected / 2, within(TOLERANCE));
  }

  /** One run of five streams strays by about six points, so the sizes are taken together. */
  @Test
  void soItDoesUnderThePapersOwnLoad() {
    double meanExcess =
        CONNECTED.keySet().stream()
            .mapToDouble(routers -> delivery(routers, 10, "pause", "{}") - CONNECTED.get(routers))
            .average()
            .orElseThrow();
    assertThat(meanExcess).isCloseTo(0, within(TOLERANCE));
  }
}

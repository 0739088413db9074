package org.hopsim.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Without buffering, God delivers whenever a path exists. The expected shares are how often, in
 * 3,000 uniform layouts with half the routers on, a source that is on reaches a random destination.
 */
class PopUpGeometryTest {
  private static final int SEEDS = 20;
  private static final double TOLERANCE = 0.04;

  /** Many thin streams sample far more pairs than the paper's five, at a tenth of their load. */
  private static double delivery(int routers, String whileOff) {
    double sent = 0;
    double delivered = 0;
    for (int seed = 1; seed <= SEEDS; seed++) {
      JsonNode result =
          Hopsim.run(
                  "popup",
                  "seed=" + seed,
                  "nodes=" + routers,
                  "routing.protocol=god",
                  "routing.buffering=none",
                  "routing.while-off.streams=" + whileOff,
                  "traffic.streams={count=30, rate=50B/s}")
              .json();
      sent += result.get("sent").doubleValue();
      delivered += result.get("delivered").doubleValue();
    }
    return delivered / sent;
  }

  @ParameterizedTest
  @CsvSource({"20,0.14", "30,0.20", "40,0.27", "50,0.34", "60,0.40", "70,0.44"})
  void godDeliversWhatTheGeometryAllows(int routers, double connected) {
    assertThat(delivery(routers, "pause")).isCloseTo(connected, within(TOLERANCE));
    assertThat(delivery(routers, "drop")).isCloseTo(connected / 2, within(TOLERANCE));
  }
}

package org.hopsim.channel.mobility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hopsim.api.Time.seconds;

import java.util.List;
import org.hopsim.api.Time;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MovingModelsTest {
  private static final long END = 1000 * Time.SECOND;

  private static List<Leg> legs(String model, String changes) {
    return Models.legs(Models.generate(model, changes, 1, 1, END).trajectories().get(0), END);
  }

  private static double speed(Leg leg) {
    return Math.hypot(leg.vx(), leg.vy());
  }

  @ParameterizedTest
  @ValueSource(strings = {"random-direction", "random-waypoint"})
  void movementIsContinuousWithTheGivenSpeedsAndPauses(String model) {
    List<Leg> legs = legs(model, "speed = [20m/s, 30m/s], pause = [2s, 3s]");
    assertThat(legs).anyMatch(Leg::moves).anyMatch(leg -> !leg.moves());
    for (int i = 0; i + 1 < legs.size(); i++) {
      Leg leg = legs.get(i);
      assertThat(leg.xAt(leg.end())).isCloseTo(legs.get(i + 1).x(), within(1e-6));
      assertThat(leg.yAt(leg.end())).isCloseTo(legs.get(i + 1).y(), within(1e-6));
      if (leg.moves()) {
        assertThat(speed(leg)).isBetween(19.999, 30.001);
      } else {
        assertThat(leg.end() - leg.start()).isBetween(seconds(2), seconds(3));
      }
    }
  }

  @Test
  void bouncingIsAStraightLineFoldedIntoTheArea() {
    List<Leg> legs = legs("random-direction", "speed = 20m/s, travel-time = 1h");
    Leg straight = legs.get(0);
    assertThat(legs).hasSizeGreaterThan(15);
    for (Leg leg : legs) {
      long middle = (leg.start() + leg.end()) / 2;
      Point folded = Models.AREA.reflect(straight.xAt(middle), straight.yAt(middle));
      assertThat(Models.distance(folded, new Point(leg.xAt(middle), leg.yAt(middle))))
          .isLessThan(1e-3);
    }
  }

  /** Slow trips last longer, so the mean over time is (b - a) / ln(b / a), not (a + b) / 2. */
  @Test
  void randomWaypointSettlesAtTheHarmonicMeanSpeed() {
    long late = 5 * END;
    double mean =
        Models.generate("random-waypoint", "speed = [1m/s, 10m/s]", 1, 5000, late)
            .trajectories()
            .stream()
            .mapToDouble(node -> speed(node.legAt(late)))
            .average()
            .orElseThrow();
    assertThat(mean).isCloseTo(9 / Math.log(10), within(0.15));
  }
}

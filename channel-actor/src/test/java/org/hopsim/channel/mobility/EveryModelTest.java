package org.hopsim.channel.mobility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.hopsim.api.BadInputException;
import org.hopsim.api.Time;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EveryModelTest {
  private static final long END = 200 * Time.SECOND;

  @Provide
  Arbitrary<String> models() {
    return Arbitraries.of("static", "popup", "random-direction", "random-waypoint");
  }

  @Property(tries = 100, seed = "1")
  void moreNodesOrALongerRunChangeNothingThatWasThere(
      @ForAll("models") String model, @ForAll long seed) {
    List<Trajectory> small = Models.generate(model, "", seed, 3, END).trajectories();
    List<Trajectory> large = Models.generate(model, "", seed, 7, 3 * END).trajectories();
    for (int node = 0; node < small.size(); node++) {
      for (long time = 0; time <= END; time += 5 * Time.SECOND) {
        assertThat(Models.at(small.get(node), time)).isEqualTo(Models.at(large.get(node), time));
        assertThat(small.get(node).isOnAt(time)).isEqualTo(large.get(node).isOnAt(time));
        assertThat(small.get(node).nextSwitchAfter(time))
            .isEqualTo(large.get(node).nextSwitchAfter(time));
      }
    }
  }

  @Property(tries = 100, seed = "2")
  void nodesStayInTheArea(@ForAll("models") String model, @ForAll long seed) {
    Box bounds = Models.generate(model, "", seed, 10, END).boundsUntil(END);
    assertThat(List.of(bounds.minX(), bounds.minY(), 1000 - bounds.maxX(), 500 - bounds.maxY()))
        .allMatch(margin -> margin > -1e-9);
  }

  @ParameterizedTest
  @ValueSource(strings = {"static", "popup", "random-direction"})
  void placementIsUniformAndStaysSo(String model) {
    Movement movement = Models.generate(model, "", 3, 10_000, 2 * END);
    Models.assertUniformAt(movement, 0);
    Models.assertUniformAt(movement, 2 * END);
  }

  @ParameterizedTest
  @CsvSource({
    "popup,'on-time = 1ms, off-time = 1ms'",
    "random-direction,travel-time = 1ms",
    "random-waypoint,speed = 100000m/s"
  })
  void tooManyWaypointsAreRefused(String model, String changes) {
    assertThatThrownBy(() -> Models.generate(model, changes, 1, 10_000, END))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("more than 5000 waypoints");
  }
}

package org.hopsim.channel.mobility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hopsim.api.Time.seconds;

import org.hopsim.api.BadInputException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FerryModelTest {
  private static final String TRIANGLE =
      """
      positions = [
        {name = hut, x = 5m, y = 5m}
        {name = bus, x = 0m, y = 0m, stops = [{x = 300m, y = 0m}, {x = 300m, y = 400m}]}
      ]
      speed = 10m/s, pause = 10s
      """;

  /** A round is 1,200 m and three pauses, so 150 s. */
  @ParameterizedTest
  @CsvSource({
    "5, 0, 0",
    "25, 150, 0",
    "45, 300, 0",
    "95, 300, 400",
    "125, 150, 200",
    "175, 150, 0"
  })
  void aFerryGoesRoundItsStopsWhileOthersStand(double time, double x, double y) {
    Movement movement = Models.generate("ferry", TRIANGLE, 1, 50, seconds(200));

    assertThat(movement.names()).containsExactly("hut", "bus");
    assertThat(Models.at(movement.trajectories().get(0), seconds(time))).isEqualTo(new Point(5, 5));
    assertThat(
            Models.distance(
                Models.at(movement.trajectories().get(1), seconds(time)), new Point(x, y)))
        .isLessThan(1e-6);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"[] | no node is listed", "[{x = 0m, y = 0m, stops = [{x = 1m, z = 1m}]}] | z"})
  void aFaultyListIsRefused(String positions, String message) {
    assertThatThrownBy(() -> Models.generate("ferry", "positions = " + positions, 1, 50, 1))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }
}

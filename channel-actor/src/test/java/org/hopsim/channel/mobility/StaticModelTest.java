package org.hopsim.channel.mobility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Stream;
import org.hopsim.api.Time;
import org.junit.jupiter.api.Test;

class StaticModelTest {
  private static Movement place(String changes, int nodes) {
    return Models.generate("static", changes, 1, nodes, Time.SECOND);
  }

  private static Stream<Point> points(Movement movement) {
    return movement.trajectories().stream().map(trajectory -> Models.at(trajectory, 0));
  }

  @Test
  void listedNodesKeepTheirNamesOrTakeTheirPlace() {
    Movement movement = place("positions = [{name = gate, x = -5m, y = 1km}, {x = 0, y = 2m}]", 50);
    assertThat(movement.names()).containsExactly("gate", "1");
    assertThat(points(movement)).containsExactly(new Point(-5, 1000), new Point(0, 2));
  }

  @Test
  void aNameCannotBeUsedTwice() {
    assertThatThrownBy(() -> place("positions = [{x = 0, y = 0}, {name = 0, x = 1m, y = 0}]", 2))
        .hasMessageContaining("give each node its own name");
  }

  @Test
  void aGridWithASpacingFillsRowByRow() {
    assertThat(points(place("layout = grid, columns = 2, spacing = 200m", 3)))
        .containsExactly(new Point(0, 0), new Point(200, 0), new Point(0, 200));
  }

  @Test
  void aGridWithoutOnePutsEachNodeInTheMiddleOfItsShareOfTheArea() {
    assertThat(points(place("layout = grid", 4)))
        .containsExactly(
            new Point(250, 125), new Point(750, 125), new Point(250, 375), new Point(750, 375));
  }
}

package org.hopsim.channel.mobility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hopsim.api.Time.seconds;

import java.util.stream.LongStream;
import org.hopsim.api.Time;
import org.junit.jupiter.api.Test;

class TrajectoryBuilderTest {
  private final TrajectoryBuilder builder = new TrajectoryBuilder(0, 0);

  private void assertAt(double time, double x, double y) {
    Point actual = Models.at(builder.build(), seconds(time));
    assertThat(Models.distance(actual, new Point(x, y))).as("%s", actual).isLessThan(1e-9);
  }

  @Test
  void aNodeWaitsMovesAndStopsOnArrival() {
    builder.headFor(seconds(10), 30, 40, 5);
    assertAt(10, 0, 0);
    assertAt(15, 15, 20);
    assertAt(1000, 30, 40);
    assertThat(builder.build().stillUntil(0)).isEqualTo(seconds(10));
    assertThat(builder.build().stillUntil(seconds(20))).isEqualTo(Time.NEVER);
  }

  @Test
  void aNewMoveReplacesAnUnfinishedOne() {
    builder.headFor(0, 100, 0, 10).headFor(seconds(4), 40, 30, 1);
    assertAt(2, 20, 0);
    assertAt(14, 40, 10);
    assertAt(100, 40, 30);
  }

  @Test
  void speedZeroStopsANodeWhereItIs() {
    builder.headFor(0, 100, 0, 10).headFor(seconds(4), 500, 500, 0);
    assertAt(100, 40, 0);
  }

  @Test
  void ofTwoMovesAtOneTimeTheLaterCounts() {
    builder.headFor(seconds(1), 100, 0, 10).headFor(seconds(1), 0, 100, 10);
    assertAt(6, 0, 50);
  }

  @Test
  void aMoveTooSlowEverToArriveGoesOn() {
    builder.headFor(seconds(1), 1e8, 0, 1e-3);
    assertAt(1001, 1, 0);
  }

  @Test
  void travelArrivesOnTimeAndAJumpTakesNone() {
    builder.travel(seconds(2), seconds(6), 8, -4).jumpTo(seconds(7), 100, 100);
    assertAt(3, 2, -1);
    assertAt(6.999, 8, -4);
    assertAt(7, 100, 100);
    assertThat(builder.build().boundsDuring(seconds(4), seconds(6.5)))
        .isEqualTo(new Box(4, -4, 8, -2));
  }

  @Test
  void switchesThatChangeNothingAreDropped() {
    Trajectory trajectory =
        builder
            .power(0, false)
            .power(5, false)
            .power(10, true)
            .power(20, false)
            .power(20, true)
            .power(30, false)
            .build();
    assertThat(LongStream.of(0, 9, 10, 20, 29, 30).mapToObj(trajectory::isOnAt))
        .containsExactly(false, false, true, true, true, false);
    assertThat(LongStream.of(0, 10, 30).map(trajectory::nextSwitchAfter))
        .containsExactly(10L, 30L, Time.NEVER);
  }

  @Test
  void timeCannotGoBack() {
    builder.jumpTo(10, 1, 1).power(10, false);
    assertThatThrownBy(() -> builder.headFor(9, 5, 5, 1))
        .isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> builder.power(9, true)).isInstanceOf(IllegalArgumentException.class);
  }
}

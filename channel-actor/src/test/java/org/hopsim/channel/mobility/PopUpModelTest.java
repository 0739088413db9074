package org.hopsim.channel.mobility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hopsim.api.Time.seconds;

import org.hopsim.api.Time;
import org.junit.jupiter.api.Test;

class PopUpModelTest {
  private static final long END = 300 * Time.SECOND;

  private static Movement popUp(String changes, int nodes) {
    return Models.generate("popup", changes, 1, nodes, END);
  }

  @Test
  void periodsKeepToTheirRangesAndOnlySwitchingOffMovesARouter() {
    for (Trajectory router :
        popUp("on-time = [5s, 6s], off-time = [20s, 30s]", 20).trajectories()) {
      for (long time = router.nextSwitchAfter(0); time < END; time = router.nextSwitchAfter(time)) {
        long next = router.nextSwitchAfter(time);
        double jump = Models.distance(Models.at(router, time - 1), Models.at(router, time));
        assertThat(Models.at(router, next - 1)).isEqualTo(Models.at(router, time));
        if (router.isOnAt(time)) {
          assertThat(next - time).isBetween(seconds(5), seconds(6));
          assertThat(jump).isZero();
        } else {
          assertThat(next - time).isBetween(seconds(20), seconds(30));
          assertThat(jump).isPositive().isLessThanOrEqualTo(100);
        }
      }
    }
  }

  @Test
  void theShareOfRoutersThatAreOnIsSteadyFromTheStart() {
    Movement movement = popUp("on-time = [1s, 19s], off-time = [20s, 40s]", 10_000);
    for (double time : new double[] {0, 3, 10, 25, 200}) {
      Models.assertShare(movement, router -> router.isOnAt(seconds(time)), 10.0 / (10 + 30));
    }
  }

  @Test
  void aQuarterOfJumpsEndWithinHalfTheDistance() {
    Movement movement = popUp("initially-on = 1, off-time = infinite, move-distance = 2m", 10_000);
    Models.assertShare(
        movement,
        router -> Models.distance(Models.at(router, 0), Models.at(router, END)) < 1,
        0.25);
  }

  @Test
  void anInfinitePeriodNeverEnds() {
    Movement movement = popUp("on-time = infinite", 1000);
    Models.assertShare(movement, router -> router.isOnAt(0), 0.5);
    assertThat(movement.trajectories())
        .allMatch(
            router ->
                router.isOnAt(seconds(30)) && router.nextSwitchAfter(seconds(30)) == Time.NEVER);
    assertThatThrownBy(() -> popUp("on-time = [5s, infinite]", 1))
        .hasMessageContaining("two finite ends");
  }

  @Test
  void routersMayStartWhereAndHowAListSays() {
    Movement movement =
        popUp(
            "positions = [{name = a, x = 1m, y = 2m, on = no}, {name = b, x = 3m, y = 4m, on = yes}]",
            50);
    assertThat(movement.names()).containsExactly("a", "b");
    assertThat(movement.trajectories())
        .map(router -> router.isOnAt(0))
        .containsExactly(false, true);
    assertThat(Models.at(movement.trajectories().get(1), 0)).isEqualTo(new Point(3, 4));
    assertThatThrownBy(() -> popUp("positions = [{x = 1m, y = 501m}]", 1))
        .hasMessageContaining("positions.y: node 0 starts outside the area");
  }
}

package org.hopsim.channel.mobility.waypoint;

import org.hopsim.api.RandomStream;
import org.hopsim.api.Range;
import org.hopsim.api.Settings;
import org.hopsim.api.Time;
import org.hopsim.channel.mobility.MobilityModel;
import org.hopsim.channel.mobility.Movement;
import org.hopsim.channel.mobility.Point;
import org.hopsim.channel.mobility.Stage;
import org.hopsim.channel.mobility.Trajectory;
import org.hopsim.channel.mobility.TrajectoryBuilder;
import org.hopsim.channel.mobility.WaypointBudget;

/** Nodes that go straight to one random point after another. */
public final class RandomWaypointModel implements MobilityModel {
  @Override
  public String name() {
    return "random-waypoint";
  }

  @Override
  public Movement generate(Settings settings, Stage stage) {
    // With speeds down to zero, ever more nodes would be stuck on endless slow trips.
    Range<Double> speed =
        settings.range("speed", (end, key) -> end.metresPerSecond(key, "0.1m/s", "100000m/s"));
    Range<Long> pause = settings.range("pause", Settings::time);
    return Movement.numbered(
        stage.nodes(),
        node ->
            trajectory(
                stage, node, speed, pause, new WaypointBudget(stage.nodes(), settings, "speed")));
  }

  private Trajectory trajectory(
      Stage stage, int node, Range<Double> speed, Range<Long> pause, WaypointBudget budget) {
    RandomStream random = stage.random(node, name());
    Point from = stage.randomStart(node);
    TrajectoryBuilder builder = new TrajectoryBuilder(from.x(), from.y());
    long departure = 0;
    while (departure <= stage.until()) {
      budget.spendOne();
      Point to = stage.area().randomPoint(random);
      double distance = StrictMath.hypot(to.x() - from.x(), to.y() - from.y());
      long arrival =
          departure + Time.seconds(distance / random.nextDouble(speed.low(), speed.high()));
      builder.travel(departure, arrival, to.x(), to.y());
      departure = arrival + random.nextTime(pause.low(), pause.high());
      from = to;
    }
    return builder.build();
  }
}

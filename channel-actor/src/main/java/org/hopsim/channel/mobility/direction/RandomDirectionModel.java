package org.hopsim.channel.mobility.direction;

import org.hopsim.api.RandomStream;
import org.hopsim.api.Range;
import org.hopsim.api.Settings;
import org.hopsim.channel.mobility.MobilityModel;
import org.hopsim.channel.mobility.Movement;
import org.hopsim.channel.mobility.Stage;
import org.hopsim.channel.mobility.WaypointBudget;

/** Nodes that keep a random heading for a while, and bounce off the walls. */
public final class RandomDirectionModel implements MobilityModel {
  @Override
  public String name() {
    return "random-direction";
  }

  @Override
  public Movement generate(Settings settings, Stage stage) {
    Range<Double> speed =
        settings.range("speed", (end, key) -> end.metresPerSecond(key, "0m/s", "100000m/s"));
    Range<Long> travelTime = settings.range("travel-time", Settings::positiveTime);
    Range<Long> pause = settings.range("pause", Settings::time);
    return Movement.numbered(
        stage.nodes(),
        node -> {
          RandomStream random = stage.random(node, name());
          Walker walker =
              new Walker(
                  stage,
                  stage.randomStart(node),
                  new WaypointBudget(stage.nodes(), settings, "travel-time"));
          while (!walker.isDone()) {
            walker.walk(
                random.nextDouble(0, 2 * Math.PI),
                random.nextDouble(speed.low(), speed.high()),
                random.nextTime(travelTime.low(), travelTime.high()));
            walker.rest(random.nextTime(pause.low(), pause.high()));
          }
          return walker.trajectory();
        });
  }
}

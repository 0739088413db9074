package org.hopsim.channel.mobility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.Predicate;
import org.hopsim.api.Settings;

/** Runs a registered model in an area of 1000 m by 500 m. */
final class Models {
  static final Area AREA = new Area(1000, 500);

  private Models() {}

  static Movement generate(String name, String changes, long seed, int nodes, long until) {
    MobilityModel model =
        ServiceLoader.load(MobilityModel.class).stream()
            .map(ServiceLoader.Provider::get)
            .filter(candidate -> candidate.name().equals(name))
            .findFirst()
            .orElseThrow();
    Config config =
        ConfigFactory.parseString(changes)
            .withFallback(ConfigFactory.parseString(model.defaults()));
    return model.generate(
        Settings.of(config), new Stage(seed, until, nodes, AREA, Optional.empty(), warning -> {}));
  }

  static Point at(Trajectory trajectory, long time) {
    return new Point(trajectory.xAt(time), trajectory.yAt(time));
  }

  static double distance(Point a, Point b) {
    return Math.hypot(a.x() - b.x(), a.y() - b.y());
  }

  /** The legs that begin before a time. */
  static List<Leg> legs(Trajectory trajectory, long until) {
    List<Leg> legs = new ArrayList<>();
    for (long time = 0; time < until; time = trajectory.legAt(time).end()) {
      legs.add(trajectory.legAt(time));
    }
    return legs;
  }

  /** Asserts that a share of the nodes meets a condition, to within four standard errors. */
  static void assertShare(Movement movement, Predicate<Trajectory> condition, double expected) {
    int nodes = movement.trajectories().size();
    double share = movement.trajectories().stream().filter(condition).count() / (double) nodes;
    assertThat(share).isCloseTo(expected, within(4 * Math.sqrt(expected * (1 - expected) / nodes)));
  }

  /** The outer 25 m are 1 - (950 x 450) / (1000 x 500) of the area. */
  static void assertUniformAt(Movement movement, long time) {
    assertShare(
        movement,
        t -> Math.abs(t.xAt(time) - 500) > 475 || Math.abs(t.yAt(time) - 250) > 225,
        0.145);
    assertShare(movement, t -> t.xAt(time) < 500 && t.yAt(time) < 250, 0.25);
  }
}

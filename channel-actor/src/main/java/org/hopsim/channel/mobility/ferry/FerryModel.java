package org.hopsim.channel.mobility.ferry;

import java.util.ArrayList;
import java.util.List;
import org.hopsim.api.RandomStream;
import org.hopsim.api.Range;
import org.hopsim.api.Settings;
import org.hopsim.api.Time;
import org.hopsim.channel.mobility.ListedNode;
import org.hopsim.channel.mobility.MobilityModel;
import org.hopsim.channel.mobility.Movement;
import org.hopsim.channel.mobility.Point;
import org.hopsim.channel.mobility.Stage;
import org.hopsim.channel.mobility.Trajectory;
import org.hopsim.channel.mobility.TrajectoryBuilder;
import org.hopsim.channel.mobility.WaypointBudget;

/** Listed nodes, of which some stand still and some go round and round a route of stops. */
public final class FerryModel implements MobilityModel {
  private static final String POSITIONS = "positions";
  private static final String STOPS = "stops";

  @Override
  public String name() {
    return "ferry";
  }

  @Override
  public Movement generate(Settings settings, Stage stage) {
    Range<Double> speed =
        settings.range("speed", (end, key) -> end.metresPerSecond(key, "0.1m/s", "100000m/s"));
    Range<Long> pause = settings.range("pause", Settings::time);
    List<ListedNode> nodes = ListedNode.readAll(settings, POSITIONS, STOPS);
    if (nodes.isEmpty()) {
      throw settings.problem(
          POSITIONS,
          "no node is listed; write [{x = 0m, y = 0m}, {x = 0m, y = 0m, stops = [{x = 900m, y = 0m}]}]");
    }
    List<Trajectory> trajectories = new ArrayList<>();
    for (ListedNode node : nodes) {
      WaypointBudget budget = new WaypointBudget(nodes.size(), settings, "speed");
      RandomStream random = stage.random(trajectories.size(), name());
      trajectories.add(follow(route(node), speed, pause, random, stage.until(), budget));
    }
    return new Movement(nodes.stream().map(ListedNode::name).toList(), List.copyOf(trajectories));
  }

  private static List<Point> route(ListedNode node) {
    List<Point> route = new ArrayList<>(List.of(node.position()));
    if (node.item().has(STOPS)) {
      node.item()
          .sections(STOPS, List.of("x", "y"))
          .forEach(stop -> route.add(ListedNode.pointOf(stop)));
    }
    return route;
  }

  private static Trajectory follow(
      List<Point> route,
      Range<Double> speed,
      Range<Long> pause,
      RandomStream random,
      long until,
      WaypointBudget budget) {
    Point from = route.get(0);
    TrajectoryBuilder builder = new TrajectoryBuilder(from.x(), from.y());
    boolean moves = route.stream().distinct().count() > 1;
    long departure = moves ? random.nextTime(pause.low(), pause.high()) : Time.NEVER;
    for (int stop = 1; departure <= until && moves; stop++) {
      budget.spendOne();
      Point to = route.get(stop % route.size());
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

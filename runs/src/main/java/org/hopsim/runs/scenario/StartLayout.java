package org.hopsim.runs.scenario;

import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.hopsim.api.Geometry;
import org.hopsim.api.Hash;
import org.hopsim.api.Settings;
import org.hopsim.channel.link.LinkPlan;
import org.hopsim.channel.mobility.Movement;
import org.hopsim.channel.mobility.Point;
import org.hopsim.channel.mobility.Tiles;
import org.hopsim.channel.mobility.Trajectory;
import org.hopsim.node.geometry.TrueGeometry;

/** The section {@code mobility.start}: conditions on where random models put the nodes. */
final class StartLayout {
  private static final String WITHIN = "connected-within";
  private static final int MAX_DRAWS = 1000;

  /** Bounds the work on a large network, which is unlikely to be connected by luck anyway. */
  private static final int MAX_NODES_DRAWN = 200_000;

  private final Settings settings;

  StartLayout(Settings settings) {
    this.settings = settings;
  }

  Tiles tiles() {
    return new Tiles(settings.integer("columns", 1, 1000), settings.integer("rows", 1, 1000));
  }

  /** Draws with the scenario's seed, then with seeds derived from it, until the start will do. */
  Movement draw(long seed, LongFunction<Movement> drawWith) {
    Movement movement = drawWith.apply(seed);
    if (settings.is(WITHIN, "off")) {
      return movement;
    }
    double range = settings.metres(WITHIN, "1m", "10000km");
    int limit = Math.min(MAX_DRAWS, MAX_NODES_DRAWN / movement.names().size());
    for (int draws = 1; !isConnected(movement.trajectories(), range); draws++) {
      Movement next = drawWith.apply(Hash.of(seed, draws));
      if (draws >= limit || starts(next).equals(starts(movement))) {
        throw settings.problem(
            WITHIN, "no such layout was found; raise this, add nodes, or write off");
      }
      movement = next;
    }
    return movement;
  }

  private static List<Point> starts(Movement movement) {
    return movement.trajectories().stream()
        .map(node -> new Point(node.xAt(0), node.yAt(0)))
        .toList();
  }

  private static boolean isConnected(List<Trajectory> nodes, double range) {
    Geometry geometry =
        new TrueGeometry(
            nodes.stream().map(node -> Trajectory.fixed(node.xAt(0), node.yAt(0))).toList(),
            range,
            LinkPlan.NONE);
    return IntStream.range(1, nodes.size())
        .allMatch(node -> geometry.shortestPath(node, 0, 0) != null);
  }
}

package org.hopsim.channel.mobility.stationary;

import java.util.List;
import org.hopsim.api.Settings;
import org.hopsim.channel.mobility.ListedNode;
import org.hopsim.channel.mobility.MobilityModel;
import org.hopsim.channel.mobility.Movement;
import org.hopsim.channel.mobility.Point;
import org.hopsim.channel.mobility.Stage;
import org.hopsim.channel.mobility.Trajectory;

/** Nodes that are always on and never move. */
public final class StaticModel implements MobilityModel {
  private enum Layout {
    AUTO,
    LISTED,
    GRID,
    UNIFORM
  }

  @Override
  public String name() {
    return "static";
  }

  @Override
  public Movement generate(Settings settings, Stage stage) {
    return switch (settings.choice("layout", Layout.class)) {
      case AUTO -> settings.items("positions").isEmpty() ? uniform(stage) : listed(settings);
      case LISTED -> listed(settings);
      case GRID -> grid(settings, stage);
      case UNIFORM -> uniform(stage);
    };
  }

  private static Movement listed(Settings settings) {
    List<ListedNode> nodes = ListedNode.readAll(settings, "positions");
    if (nodes.isEmpty()) {
      throw settings.problem(
          "layout", "no node is listed; add positions = [{x = 0m, y = 0m}, {x = 200m, y = 0m}]");
    }
    return new Movement(
        nodes.stream().map(ListedNode::name).toList(),
        nodes.stream().map(node -> standingAt(node.position())).toList());
  }

  private static Movement uniform(Stage stage) {
    return Movement.numbered(stage.nodes(), node -> standingAt(stage.randomStart(node)));
  }

  private static Movement grid(Settings settings, Stage stage) {
    int columns =
        settings.is("columns", "auto")
            ? (int) Math.ceil(StrictMath.sqrt(stage.nodes()))
            : settings.integer("columns", 1, Stage.MAX_NODES);
    if (settings.is("spacing", "auto")) {
      int rows = (stage.nodes() + columns - 1) / columns;
      double dx = stage.area().width() / columns;
      double dy = stage.area().height() / rows;
      return grid(stage.nodes(), columns, new Point(dx / 2, dy / 2), dx, dy);
    }
    double spacing = settings.metres("spacing", "0m", "100km");
    return grid(stage.nodes(), columns, new Point(0, 0), spacing, spacing);
  }

  private static Movement grid(int nodes, int columns, Point first, double dx, double dy) {
    return Movement.numbered(
        nodes,
        node -> {
          int row = node / columns;
          return Trajectory.fixed(first.x() + (node % columns) * dx, first.y() + row * dy);
        });
  }

  private static Trajectory standingAt(Point point) {
    return Trajectory.fixed(point.x(), point.y());
  }
}

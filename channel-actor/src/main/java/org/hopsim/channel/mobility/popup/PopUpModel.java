package org.hopsim.channel.mobility.popup;

import java.util.List;
import org.hopsim.api.Settings;
import org.hopsim.channel.mobility.Area;
import org.hopsim.channel.mobility.ListedNode;
import org.hopsim.channel.mobility.MobilityModel;
import org.hopsim.channel.mobility.Movement;
import org.hopsim.channel.mobility.Point;
import org.hopsim.channel.mobility.Stage;
import org.hopsim.channel.mobility.WaypointBudget;

/** Routers that switch on and off, and jump as they switch off (RR-7662, section 4). */
public final class PopUpModel implements MobilityModel {
  @Override
  public String name() {
    return "popup";
  }

  @Override
  public Movement generate(Settings settings, Stage stage) {
    PopUp popUp = PopUp.from(settings);
    List<ListedNode> listed = ListedNode.readAll(settings, "positions", "on");
    int nodes = listed.isEmpty() ? stage.nodes() : listed.size();
    Movement movement =
        Movement.numbered(
            nodes,
            node -> {
              boolean on = stage.random(node, "popup-state").nextDouble() < popUp.initiallyOn();
              WaypointBudget budget = new WaypointBudget(nodes, settings, "on-time");
              if (listed.isEmpty()) {
                return popUp.trajectory(stage, node, stage.randomStart(node), on, budget);
              }
              Settings item = listed.get(node).item();
              Point start = inside(stage.area(), listed.get(node));
              return popUp.trajectory(
                  stage, node, start, item.has("on") ? item.flag("on") : on, budget);
            });
    return listed.isEmpty()
        ? movement
        : new Movement(listed.stream().map(ListedNode::name).toList(), movement.trajectories());
  }

  private static Point inside(Area area, ListedNode node) {
    if (!area.contains(node.position())) {
      throw node.item()
          .problem(
              area.contains(new Point(node.position().x(), 0)) ? "y" : "x",
              "node " + node.name() + " starts outside the area; move it, or enlarge the area");
    }
    return node.position();
  }
}

package org.hopsim.runs.result;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.hopsim.api.Time;
import org.hopsim.channel.mobility.Box;
import org.hopsim.channel.mobility.Movement;
import org.hopsim.channel.mobility.Trajectory;
import org.hopsim.channel.radio.RadioSettings;
import org.hopsim.node.Scenario;

/**
 * What {@code check} prints.
 *
 * @param positionsAt the time at which to list where the nodes are, if any
 */
public record ScenarioSummary(Scenario scenario, String mobilityModel, OptionalLong positionsAt) {
  public String json() {
    Json json =
        new Json()
            .with("nodes", scenario.nodes())
            .with("flows", scenario.flows().size())
            // Links come from positions alone; no input lists contacts.
            .with("contacts", 0)
            .with("seed", scenario.seed())
            .with("duration_s", Time.toSeconds(scenario.duration()))
            .with("mobility", mobilityModel)
            .with("protocol", scenario.routing().protocolName())
            .with("buffering", Words.of(scenario.routing().buffering()));
    positionsAt.ifPresent(time -> addPositions(json, time));
    return json.render();
  }

  public String table() {
    RadioSettings radio = scenario.radio();
    Box bounds =
        new Movement(scenario.nodeNames(), scenario.trajectories())
            .boundsUntil(scenario.duration());
    Columns table =
        new Columns("ll")
            .row("Duration", Words.time(scenario.duration()))
            .row("Seed", scenario.seed())
            .row("Nodes", scenario.nodes())
            .row(
                "Mobility",
                mobilityModel
                    + ", within x "
                    + between(bounds.minX(), bounds.maxX())
                    + " and y "
                    + between(bounds.minY(), bounds.maxY()))
            .row(
                "Radio",
                radio.standard().label()
                    + " at "
                    + RadioSettings.formatRate(radio.dataKbps())
                    + ", range "
                    + Words.plain(radio.propagation().range())
                    + " m, carrier sense "
                    + Words.plain(radio.propagation().carrierSenseRange())
                    + " m")
            .row(
                "Routing",
                scenario.routing().protocolName()
                    + ", buffering "
                    + Words.of(scenario.routing().buffering()))
            .row("Flows", scenario.flows().size());
    return table.render()
        + (positionsAt.isPresent() ? "\n" + positions(positionsAt.getAsLong()) : "");
  }

  private void addPositions(Json json, long time) {
    Json positions = new Json();
    List<String> off = new ArrayList<>();
    for (int node = 0; node < scenario.nodes(); node++) {
      Trajectory trajectory = scenario.trajectories().get(node);
      String name = scenario.nodeNames().get(node);
      positions.with(name, List.of(trajectory.xAt(time), trajectory.yAt(time)));
      if (!trajectory.isOnAt(time)) {
        off.add(name);
      }
    }
    json.with("positions", positions).with("off", off);
  }

  private String positions(long time) {
    Columns table = new Columns("lrrl").row("Node", "x (m)", "y (m)", "at " + Words.time(time));
    for (int node = 0; node < scenario.nodes(); node++) {
      Trajectory trajectory = scenario.trajectories().get(node);
      table.row(
          scenario.nodeNames().get(node),
          Words.fixed(trajectory.xAt(time), 3),
          Words.fixed(trajectory.yAt(time), 3),
          trajectory.isOnAt(time) ? "on" : "off");
    }
    return table.render();
  }

  private static String between(double low, double high) {
    return Math.round(low) + " to " + Math.round(high) + " m";
  }
}

package org.hopsim.runs.result;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.hopsim.api.Time;
import org.hopsim.channel.link.LinkPlan;
import org.hopsim.channel.mobility.Box;
import org.hopsim.channel.mobility.Movement;
import org.hopsim.channel.mobility.Trajectory;
import org.hopsim.channel.radio.Propagation;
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
            .with("contacts", scenario.links().contacts())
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
                scenario.links().isByContacts()
                    ? mobilityModel + ", " + scenario.links().contacts() + " in all"
                    : mobilityModel
                        + ", within x "
                        + between(bounds.minX(), bounds.maxX())
                        + " and y "
                        + between(bounds.minY(), bounds.maxY()))
            .row(
                "Radio",
                radio.standard().label()
                    + " at "
                    + RadioSettings.formatRate(radio.dataBitsPerSecond())
                    + ranges())
            .row(
                "Routing",
                scenario.routing().protocolName()
                    + ", buffering "
                    + Words.of(scenario.routing().buffering()))
            .row("Flows", scenario.flows().size());
    if (scenario.links().size() > 0 && !scenario.links().isByContacts()) {
      table.row("Links", links());
    }
    return table.render()
        + (positionsAt.isPresent() ? "\n" + positions(positionsAt.getAsLong()) : "");
  }

  private String ranges() {
    if (scenario.links().isByContacts()) {
      return "";
    }
    Propagation propagation = scenario.radio().propagation();
    String range = ", range " + Words.plain(propagation.range()) + " m";
    return scenario.radio().isIdeal()
        ? range
        : range + ", carrier sense " + Words.plain(propagation.carrierSenseRange()) + " m";
  }

  private String links() {
    LinkPlan links = scenario.links();
    int wires =
        IntStream.range(0, scenario.nodes()).map(node -> links.wiresAt(node).size()).sum() / 2;
    long radios = IntStream.range(0, scenario.nodes()).filter(links::hasRadio).count();
    return wires
        + " wired, "
        + (links.size() - wires)
        + " by radio; "
        + radios
        + " of the nodes have a radio";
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

package org.hopsim.runs.scenario;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.hopsim.api.BadInputException;
import org.hopsim.api.Settings;
import org.hopsim.channel.mobility.Area;
import org.hopsim.channel.mobility.Box;
import org.hopsim.channel.mobility.ListedNode;
import org.hopsim.channel.mobility.MobilityModel;
import org.hopsim.channel.mobility.Movement;
import org.hopsim.channel.mobility.Stage;
import org.hopsim.channel.mobility.Tiles;
import org.hopsim.channel.mobility.Trajectory;
import org.hopsim.runs.contacts.ContactModel;
import org.hopsim.runs.trace.TraceModel;
import org.hopsim.settings.TextFile;

/** Chooses the mobility model, and holds its movement against {@code nodes} and {@code area}. */
final class MobilityLoader {
  private static final int USUAL_NODES = 50;
  private static final double USUAL_SIDE_METRES = 1000;

  /** Trace files round their coordinates. */
  private static final double SLACK_METRES = 0.01;

  private final Settings top;
  private final Optional<TextFile> file;
  private final Map<String, TextFile> companions;
  private final MobilityModel model;

  MobilityLoader(Settings top, ScenarioInputs inputs) {
    this.top = top;
    this.file = inputs.file("mobility.file");
    this.companions = inputs.named();
    this.model = choose(top.section("mobility"), file);
  }

  static SortedMap<String, MobilityModel> models() {
    SortedMap<String, MobilityModel> models = new TreeMap<>();
    ServiceLoader.load(MobilityModel.class).forEach(model -> models.put(model.name(), model));
    return models;
  }

  String modelName() {
    return model.name();
  }

  Movement load(long seed, long until, Consumer<String> warnings) {
    StartLayout start = new StartLayout(top.section("mobility.start"));
    return start.draw(seed, drawn -> generate(drawn, until, start.tiles(), warnings));
  }

  private Movement generate(long seed, long until, Tiles tiles, Consumer<String> warnings) {
    boolean counted = !top.is("nodes", "auto");
    int nodes = counted ? top.integer("nodes", 1, Stage.MAX_NODES) : USUAL_NODES;
    Area area = new Area(side("area.width"), side("area.height"));
    Movement movement =
        model.generate(
            top.section("mobility").section(model.name()),
            new Stage(seed, until, nodes, area, tiles, file, companions, warnings));
    if (counted) {
      movement = ContactModel.filledTo(nodes, movement);
    }
    int found = movement.names().size();
    if (found > Stage.MAX_NODES) {
      throw new BadInputException(
          source() + " has " + found + " nodes; the limit is " + Stage.MAX_NODES);
    }
    if (counted && found != nodes) {
      throw top.problem(
          "nodes",
          "this is "
              + nodes
              + ", but "
              + source()
              + " has "
              + found
              + "; write "
              + found
              + " or auto");
    }
    movement = withPinned(movement);
    Box bounds = movement.boundsUntil(until);
    requireFit("area.width", bounds.width());
    requireFit("area.height", bounds.height());
    return movement;
  }

  /** A pinned node stands still and is always on, whatever the model says. */
  private Movement withPinned(Movement movement) {
    List<Trajectory> trajectories = new ArrayList<>(movement.trajectories());
    for (ListedNode node :
        ListedNode.readAll(top.section("mobility").amongNodes(movement.names()), "pinned")) {
      trajectories.set(
          movement.names().indexOf(node.item().nodeName("name").strip()),
          Trajectory.fixed(node.position().x(), node.position().y()));
    }
    return new Movement(movement.names(), List.copyOf(trajectories), movement.contacts());
  }

  private static MobilityModel choose(Settings mobility, Optional<TextFile> file) {
    boolean hasFile = file.isPresent();
    SortedMap<String, MobilityModel> models = models();
    String usual = hasFile ? TraceModel.NAME : "static";
    String name =
        mobility.is("model", "auto")
            ? usual
            : mobility.choice("model", List.copyOf(models.keySet()));
    // Stating the dimensions says that rows of numbers are waypoints.
    if (name.equals(TraceModel.NAME)
        && mobility.is("trace.dimensions", "auto")
        && file.filter(ContactModel::claims).isPresent()) {
      name = ContactModel.NAME;
    }
    MobilityModel model = requireNonNull(models.get(name));
    if (hasFile && !model.readsFile()) {
      throw mobility.problem(
          "file",
          "the model "
              + name
              + " reads no file; set mobility.model = trace, or leave the file out");
    }
    if (!hasFile && model.readsFile()) {
      throw mobility.problem("model", name + " needs a file; add mobility.file = \"...\"");
    }
    return model;
  }

  private double side(String key) {
    return top.is(key, "auto") ? USUAL_SIDE_METRES : top.metres(key, "1m", "10000km");
  }

  /** Only the extent counts: tools shift their traces by a border, or centre them on zero. */
  private void requireFit(String key, double extent) {
    if (!top.is(key, "auto") && extent > side(key) + SLACK_METRES) {
      long metres = (long) Math.ceil(extent);
      throw top.problem(
          key,
          "this is "
              + top.text(key)
              + ", but "
              + source()
              + " spans "
              + metres
              + "m; write that or auto");
    }
  }

  private String source() {
    return file.map(TextFile::name).orElse("mobility." + model.name());
  }
}

package org.hopsim.runs.study.design;

import java.util.List;
import java.util.Optional;

/**
 * A study's {@code map}: where frames are sent from, around one node, in the runs of one point.
 *
 * @param radius from the node to the edges of the map, in metres
 * @param ringWidth of the rings on either side of the node's range in which frames are counted
 */
public record MapRequest(
    Section section,
    String name,
    String title,
    String experiment,
    double radius,
    double ringWidth) {
  public static final String KEY = "map";

  public static Optional<MapRequest> read(Section top, List<Experiment> experiments) {
    if (!top.has(KEY)) {
      return Optional.empty();
    }
    Section map =
        top.section(KEY).only("name", "title", "experiment", "around", "radius", "ring-width");
    Experiment experiment = Experiment.namedIn(map, experiments);
    if (experiment.points().size() > 1) {
      throw map.problem(
          "experiment",
          "a map shows one point; give it an experiment with one variant and no sweep");
    }
    return Optional.of(
        new MapRequest(
            map,
            map.has("name") ? map.name("name") : KEY,
            map.text("title", "Transmissions around node " + map.text("around")),
            experiment.name(),
            map.settings().metres("radius", "1m", "1000km"),
            map.settings().metres("ring-width", "1m", "1000km")));
  }

  /** The number of the node in the middle. */
  public int centre(List<String> nodeNames) {
    return nodeNames.indexOf(section.settings().amongNodes(nodeNames).nodeName("around"));
  }
}

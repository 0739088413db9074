package org.hopsim.runs.study.design;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hopsim.settings.Spelling;

/** The values that are wanted, by axis. An axis that is not named may have any. */
public record Filter(Map<String, List<String>> wanted) {
  /** Reads a section such as {@code where { nodes = [20, 30], variant = A }}. */
  public static Filter read(Section where, Experiment experiment) {
    Map<String, List<String>> wanted = new LinkedHashMap<>();
    for (String path : where.paths()) {
      if (!experiment.dimensions().contains(path)) {
        throw where.problem(
            path, "this is not swept; " + Spelling.suggest(path, experiment.dimensions()));
      }
      wanted.put(
          path,
          experiment
              .axis(path)
              .map(axis -> axis.pickedBy(where, path))
              .orElseGet(
                  () ->
                      where.someItems(path).stream()
                          .map(
                              item -> item.oneOf(path, experiment.variants(), Variant::name).name())
                          .toList()));
    }
    return new Filter(wanted);
  }

  public Filter with(String axis, String value) {
    Map<String, List<String>> narrower = new LinkedHashMap<>(wanted);
    narrower.put(axis, List.of(value));
    return new Filter(narrower);
  }

  public List<Point> pointsOf(Experiment experiment) {
    return experiment.points().stream().filter(this::admits).toList();
  }

  boolean admits(Point point) {
    return wanted.entrySet().stream()
        .allMatch(entry -> entry.getValue().contains(point.on(entry.getKey())));
  }
}

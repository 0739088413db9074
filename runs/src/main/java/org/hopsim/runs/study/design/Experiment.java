package org.hopsim.runs.study.design;

import com.typesafe.config.Config;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * All variants at all points of one sweep.
 *
 * @param scenario a path or a bundled name
 * @param settings scenario keys for all its runs
 */
public record Experiment(
    String name,
    String scenario,
    Config settings,
    List<Variant> variants,
    List<Axis> axes,
    int repetitions) {

  /** The full product, in the order of the file, with the last axis changing fastest. */
  public List<Point> points() {
    List<Map<String, String>> product = List.of(Map.of());
    for (Axis axis : axes) {
      List<Map<String, String>> longer = new ArrayList<>();
      for (Map<String, String> head : product) {
        for (String value : axis.values()) {
          Map<String, String> values = new LinkedHashMap<>(head);
          values.put(axis.name(), value);
          longer.add(values);
        }
      }
      product = longer;
    }
    List<Point> points = new ArrayList<>();
    for (Variant variant : variants) {
      product.forEach(values -> points.add(new Point(name, variant.name(), values)));
    }
    return points;
  }

  /** What a point changes in the scenario. */
  public Config settingsAt(Point point) {
    Config all = settings;
    for (Config part : partsAt(point).values()) {
      all = part.withFallback(all);
    }
    return all;
  }

  /** What the variant and each axis set at a point, by who sets it. */
  Map<String, Config> partsAt(Point point) {
    Variant variant = variants.get(variantNames().indexOf(point.variant()));
    Map<String, Config> parts = new LinkedHashMap<>();
    parts.put("the variant " + variant.name(), variant.settings());
    for (Axis axis : axes) {
      Level level = axis.levels().get(axis.values().indexOf(point.on(axis.name())));
      Config part = level.settings();
      for (String key : variant.keysOf(axis)) {
        part = part.withValue(key, level.value());
      }
      parts.put("the sweep of " + axis.name(), part);
    }
    return parts;
  }

  public List<String> variantNames() {
    return variants.stream().map(Variant::name).toList();
  }

  /** The variant, then the axes. */
  public List<String> dimensions() {
    return Stream.concat(Stream.of(Point.VARIANT), axes.stream().map(Axis::name)).toList();
  }

  public Optional<Axis> axis(String axisName) {
    return axes.stream().filter(axis -> axis.name().equals(axisName)).findFirst();
  }

  /** The one that a figure or a claim names; it need not if there is only one. */
  public static Experiment namedIn(Section section, List<Experiment> all) {
    return all.size() == 1 && !section.has("experiment")
        ? all.get(0)
        : section.oneOf("experiment", all, Experiment::name);
  }
}

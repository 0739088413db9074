package org.hopsim.runs.study.design;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.hopsim.settings.Place;

/**
 * Applies {@code --set} to a study. It picks experiments, variants and swept values, and overrides
 * any other scenario key in all runs.
 */
public final class Narrowing {
  private static final String EXPERIMENT = "experiment";

  private final List<Experiment> declared;
  private final Section given;

  public Narrowing(List<Experiment> declared, Config overrides) {
    this.declared = declared;
    this.given = new Section(overrides);
  }

  /** The experiments as they are to be run. */
  public List<Experiment> apply(OptionalInt repetitions) {
    List<String> names = picked(EXPERIMENT, declared.stream().map(Experiment::name).toList());
    List<Experiment> chosen = declared.stream().filter(one -> names.contains(one.name())).toList();
    List<String> variants =
        picked(
            Point.VARIANT,
            chosen.stream().flatMap(one -> one.variantNames().stream()).distinct().toList());
    List<Experiment> running =
        chosen.stream().filter(one -> !Collections.disjoint(one.variantNames(), variants)).toList();
    return running.stream()
        .map(one -> narrow(one, variants, repetitions.orElse(one.repetitions()), running))
        .toList();
  }

  private Experiment narrow(
      Experiment experiment, List<String> variants, int repetitions, List<Experiment> running) {
    Config overrides = given.config().withoutPath(EXPERIMENT).withoutPath(Point.VARIANT);
    List<Axis> axes = new ArrayList<>();
    for (Axis axis : experiment.axes()) {
      String key =
          given.has(axis.name()) || axis.keys().size() != 1 ? axis.name() : axis.keys().get(0);
      axes.add(given.has(key) ? narrow(axis, key) : axis);
      overrides = given.has(key) ? overrides.withoutPath(key) : overrides;
    }
    for (Experiment other : running) {
      for (Axis axis : other.axes()) {
        overrides =
            axis.keys().contains(axis.name()) ? overrides : overrides.withoutPath(axis.name());
      }
    }
    Experiment narrowed =
        new Experiment(
            experiment.name(),
            experiment.scenario(),
            overrides.withFallback(experiment.settings()),
            experiment.variants().stream().filter(one -> variants.contains(one.name())).toList(),
            axes,
            repetitions);
    for (Point point : narrowed.points()) {
      refuseClashes(narrowed.partsAt(point), new Section(overrides));
    }
    return narrowed;
  }

  private Axis narrow(Axis axis, String key) {
    boolean open = axis.levels().stream().allMatch(level -> level.settings().isEmpty());
    List<Level> levels = new ArrayList<>();
    for (ConfigValue value : axis.valuesIn(asList(key), key)) {
      if (!open && axis.find(value).isEmpty()) {
        throw axis.notSwept(given, key, value);
      }
      levels.add(axis.find(value).orElseGet(() -> new Level(value, ConfigFactory.empty())));
    }
    return axis.withLevels(levels, given, key);
  }

  private List<String> picked(String key, List<String> names) {
    if (!given.has(key)) {
      return names;
    }
    return asList(key).someItems(key).stream()
        .map(item -> item.oneOf(key, names, name -> name))
        .toList();
  }

  /** On the command line a list may go without brackets. */
  private Section asList(String key) {
    ConfigValue value = given.config().getValue(key);
    if (!(value.unwrapped() instanceof String text) || !text.contains(",")) {
      return given;
    }
    List<String> items = Arrays.stream(text.split(",", -1)).map(String::strip).toList();
    return new Section(
        ConfigValueFactory.fromIterable(items, Place.of(value.origin())).atPath(key));
  }

  /** Of two settings of one key, one would be lost without a word. */
  private static void refuseClashes(Map<String, Config> parts, Section overrides) {
    Map<String, String> setters = new LinkedHashMap<>();
    parts.forEach(
        (setter, config) -> {
          Section part = new Section(config);
          for (String path : part.paths()) {
            if (path.equals("seed")) {
              throw part.problem(
                  path,
                  "all points share their seeds, so that runs are paired; move this to the study's own set { ... }");
            }
            clash(path, setters)
                .ifPresent(
                    other -> {
                      throw part.problem(
                          path,
                          "both "
                              + other
                              + " and "
                              + setter
                              + " set this; leave it to one of them");
                    });
          }
          part.paths().forEach(path -> setters.put(path, setter));
        });
    for (String path : overrides.paths()) {
      clash(path, setters)
          .ifPresent(
              setter -> {
                throw overrides.problem(
                    path,
                    setter
                        + " sets this itself; pick with --set variant=NAME or --set AXIS=VALUE, or edit a copy of the study");
              });
    }
  }

  private static Optional<String> clash(String path, Map<String, String> setters) {
    return setters.entrySet().stream()
        .filter(
            set ->
                (path + ".").startsWith(set.getKey() + ".") || set.getKey().startsWith(path + "."))
        .map(Map.Entry::getValue)
        .findFirst();
  }
}

package org.hopsim.runs.study.design;

import com.typesafe.config.ConfigFactory;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads what a study runs. The top of the file gives what an experiment leaves out. */
public final class ExperimentReader {
  public static final int MAX_REPETITIONS = 100_000;
  private static final int MAX_POINTS = 20_000;
  private static final int USUAL_REPETITIONS = 10;

  /** The columns of the tables that an axis must not share a name with. */
  public static final List<String> RESERVED =
      List.of(
          "experiment",
          "variant",
          "repetition",
          "seed",
          "run",
          "digest",
          "status",
          "error",
          "metric",
          "unit",
          "mean",
          "sd",
          "ci_low",
          "ci_high",
          "n",
          "failed");

  private final Section top;
  private final BiFunction<Section, String, String> scenarioNamedBy;

  /** The function finds the scenario that a key names. */
  public ExperimentReader(Section top, BiFunction<Section, String, String> scenarioNamedBy) {
    this.top = top;
    this.scenarioNamedBy = scenarioNamedBy;
  }

  public List<Experiment> read() {
    if (!top.has("experiments")) {
      return List.of(experiment("main", top));
    }
    List<Experiment> all = new ArrayList<>();
    for (Section item : top.someItems("experiments")) {
      Section own =
          item.section("experiments")
              .only("name", "scenario", "set", "variants", "sweep", "repetitions");
      all.add(experiment(own.name("name"), own));
    }
    top.requireDistinct("experiments", all.stream().map(Experiment::name).toList());
    return all;
  }

  private Experiment experiment(String name, Section own) {
    Function<String, Section> holder = key -> own.has(key) ? own : top;
    Section ofScenario = holder.apply("scenario");
    if (ofScenario.isSection("scenario")) {
      throw ofScenario.problem(
          "scenario", "name a file or a bundled scenario here, and put its keys in set { ... }");
    }
    Section ofRepetitions = holder.apply("repetitions");
    Experiment experiment =
        new Experiment(
            name,
            ofScenario.has("scenario")
                ? scenarioNamedBy.apply(ofScenario, "scenario")
                : "reference",
            own.section("set").config().withFallback(top.section("set").config()),
            variants(holder.apply("variants")),
            axes(holder.apply("sweep")),
            ofRepetitions.has("repetitions")
                ? ofRepetitions.settings().integer("repetitions", 1, MAX_REPETITIONS)
                : USUAL_REPETITIONS);
    double points = experiment.variants().size();
    for (Axis axis : experiment.axes()) {
      points *= axis.levels().size();
      if (axis.levels().stream().allMatch(level -> level.settings().isEmpty())
          && experiment.variants().stream().allMatch(variant -> variant.keysOf(axis).isEmpty())) {
        throw holder
            .apply("sweep")
            .problem("sweep", "the axis " + axis.name() + " sets nothing; give it a key");
      }
    }
    if (points > MAX_POINTS) {
      throw holder
          .apply("sweep")
          .problem("sweep", "this makes over " + MAX_POINTS + " points; sweep fewer values");
    }
    return experiment;
  }

  private List<Variant> variants(Section holder) {
    if (!holder.has("variants")) {
      return List.of(new Variant("base", ConfigFactory.empty(), Map.of()));
    }
    if (holder.isSection("variants") && !holder.section("variants").has("name")) {
      throw holder.problem(
          "variants",
          "write a list, which keeps its order: variants = [{ name = A, set { ... } }]");
    }
    List<Variant> variants = new ArrayList<>();
    for (Section item : holder.someItems("variants")) {
      boolean byName = !holder.equals(top) && top.has("variants") && !item.isSection("variants");
      variants.add(
          byName
              ? item.oneOf("variants", variants(top), Variant::name)
              : variant(item.section("variants").only("name", "set", "sweep-keys")));
    }
    holder.requireDistinct("variants", variants.stream().map(Variant::name).toList());
    return variants;
  }

  private Variant variant(Section section) {
    Section redirected = section.section("sweep-keys");
    Map<String, List<String>> sweepKeys = new LinkedHashMap<>();
    for (String axis : redirected.paths()) {
      if (Stream.concat(Stream.of(top), top.sections("experiments").stream())
          .flatMap(holder -> axes(holder).stream())
          .noneMatch(known -> known.name().equals(axis))) {
        throw redirected.problem(axis, "no sweep has an axis of this name");
      }
      sweepKeys.put(axis, keys(redirected, axis));
    }
    return new Variant(section.text("name"), section.section("set").config(), sweepKeys);
  }

  private static List<Axis> axes(Section holder) {
    List<Axis> axes = new ArrayList<>();
    for (Section section : holder.sections("sweep")) {
      if (section.has("values") || section.has("key")) {
        axes.add(axis(section.only("key", "name", "label", "values")));
      } else {
        section.paths().forEach(key -> axes.add(axis(key, key, List.of(key), section, key)));
      }
    }
    holder.requireDistinct("sweep", axes.stream().map(Axis::name).toList());
    return axes;
  }

  private static Axis axis(Section section) {
    List<String> keys = keys(section, "key");
    String name = keys.size() == 1 && !section.has("name") ? keys.get(0) : section.name("name");
    return axis(name, section.text("label", name), keys, section, "values");
  }

  private static Axis axis(
      String name, String label, List<String> keys, Section section, String key) {
    if (RESERVED.contains(name) || !Section.PATH.matcher(name).matches()) {
      throw section.problem(
          key,
          name.equals("seed")
              ? "each repetition has its own seed; give repetitions = N instead"
              : "an axis cannot be called " + name + "; give it another name");
    }
    List<Level> levels = section.someItems(key).stream().map(item -> level(item, key)).toList();
    return new Axis(name, label, keys, levels).withLevels(levels, section, key);
  }

  private static Level level(Section item, String key) {
    if (!item.isSection(key)) {
      return new Level(item.config().getValue(key), ConfigFactory.empty());
    }
    Section level = item.section(key).only("value", "set");
    if (!level.has("value")) {
      throw level.problem("value", "this needs a value; write { value = ..., set { ... } }");
    }
    return new Level(level.config().getValue("value"), level.section("set").config());
  }

  private static List<String> keys(Section section, String key) {
    List<String> keys = section.items(key).stream().map(item -> item.text(key)).toList();
    if (!keys.stream().allMatch(text -> Section.PATH.matcher(text).matches())) {
      throw section.problem(key, "name scenario keys here, such as radio.range");
    }
    return keys;
  }
}

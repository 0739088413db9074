package org.hopsim.runs.study.claim;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hopsim.runs.study.design.Axis;
import org.hopsim.runs.study.design.Experiment;
import org.hopsim.runs.study.design.Filter;
import org.hopsim.runs.study.design.Level;
import org.hopsim.runs.study.design.Point;
import org.hopsim.runs.study.design.Section;
import org.hopsim.runs.study.design.Variant;
import org.hopsim.runs.study.metric.Metrics;

/**
 * The experiment, metric and filter in force at some depth of a claim. A check takes over those of
 * its claim, and a side those of its check.
 */
final class Scope {
  private static final String LESS = "less";

  private final List<Experiment> experiments;
  private final Metrics metrics;
  private final Section section;

  Scope(List<Experiment> experiments, Metrics metrics, Section section) {
    this.experiments = experiments;
    this.metrics = metrics;
    this.section = section;
  }

  Scope within(Config inner) {
    // The origin must be the inner section's alone, since errors about missing keys show it.
    ConfigObject merged = inner.withFallback(section.config()).root().withOrigin(inner.origin());
    return new Scope(experiments, metrics, new Section(merged.toConfig()));
  }

  /** At one value of an axis. */
  Scope at(Axis axis, Level level) {
    Config fixed = section.config().withValue("where." + axis.name(), level.value());
    return new Scope(
        experiments,
        metrics,
        new Section(fixed.root().withOrigin(section.config().origin()).toConfig()));
  }

  Experiment experiment() {
    return Experiment.namedIn(section, experiments);
  }

  Filter filter() {
    return Filter.read(section.section("where"), experiment());
  }

  /** The values of an axis that the filter admits. */
  List<Level> levelsOf(Axis axis) {
    List<String> wanted = filter().wanted().getOrDefault(axis.name(), axis.values());
    return axis.levels().stream().filter(level -> wanted.contains(level.text())).toList();
  }

  /** Such as {@code delivery_ratio, nodes = 70: }, or nothing. */
  String inWords() {
    String words = inWords(section, false);
    return words.isEmpty() ? "" : words + ": ";
  }

  /** The side that a key gives: a variant's name, or a section that narrows this scope. */
  Side side(Section holder, String key) {
    Section own =
        holder.isSection(key)
            ? holder.section(key).only(Point.VARIANT, "experiment", "metric", "where", LESS)
            : new Section(
                holder
                    .config()
                    .getValue(key)
                    .atKey(Point.VARIANT)
                    .root()
                    .withOrigin(holder.config().getValue(key).origin())
                    .toConfig());
    Scope scope = within(own.config());
    Side side = scope.side(inWords(own, true));
    if (!own.has(LESS)) {
      return side;
    }
    String variant = own.oneOf(LESS, scope.experiment().variants(), Variant::name).name();
    Side less = scope.within(ConfigFactory.parseMap(Map.of(Point.VARIANT, variant))).side(variant);
    return new Side(
        "(" + side.label() + " less " + variant + ")", side.metric(), side.points(), less);
  }

  /** The side that this scope itself describes. */
  Side side(String label) {
    Experiment experiment = experiment();
    Filter filter = filter();
    if (section.has(Point.VARIANT)) {
      filter =
          filter.with(
              Point.VARIANT,
              section.oneOf(Point.VARIANT, experiment.variants(), Variant::name).name());
    } else if (experiment.variants().size() > 1 && !filter.wanted().containsKey(Point.VARIANT)) {
      throw section.problem(
          Point.VARIANT,
          "say which variant is meant: " + String.join(", ", experiment.variantNames()));
    }
    return new Side(label, metrics.namedBy(section, "metric"), filter.pointsOf(experiment), null);
  }

  private static String inWords(Section own, boolean orElseAll) {
    List<String> words = new ArrayList<>();
    Stream.of("experiment", Point.VARIANT, "metric")
        .filter(own::has)
        .map(own::text)
        .forEach(words::add);
    if (own.has("where")) {
      words.add(own.section("where").inWords());
    }
    return words.isEmpty() && orElseAll ? "all runs" : String.join(", ", words);
  }
}

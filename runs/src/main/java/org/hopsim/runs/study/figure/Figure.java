package org.hopsim.runs.study.figure;

import com.typesafe.config.ConfigFactory;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hopsim.runs.study.data.Estimate;
import org.hopsim.runs.study.data.Results;
import org.hopsim.runs.study.design.Axis;
import org.hopsim.runs.study.design.Experiment;
import org.hopsim.runs.study.design.Filter;
import org.hopsim.runs.study.design.Point;
import org.hopsim.runs.study.design.Section;
import org.hopsim.runs.study.metric.Metric;
import org.hopsim.runs.study.metric.Metrics;

/**
 * A figure of a study. Whatever is neither on x, filtered to one value nor pooled makes series of
 * its own, so nothing is averaged unasked.
 */
public final class Figure {
  private final Section section;
  private final Experiment declared;
  private final List<Metric> metrics;
  private final Filter filter;
  private final String x;
  private final List<String> best;

  /** The axes that make no series: those averaged over, and those taken at their best. */
  private final List<String> pooled;

  private final List<Double> range;

  private Figure(Section section, Experiment declared, List<Metric> metrics) {
    this.section = section;
    this.declared = declared;
    this.metrics = metrics;
    this.filter = Filter.read(section.section("where"), declared);
    this.best = dimensions("best");
    this.pooled = Stream.concat(dimensions("pool").stream(), best.stream()).toList();
    this.x =
        section.has("x")
            ? section.oneOf("x", declared.dimensions(), name -> name)
            : declared.axes().stream()
                .map(Axis::name)
                .filter(name -> !pooled.contains(name) && varies(name, filter.pointsOf(declared)))
                .findFirst()
                .orElse(Point.VARIANT);
    this.range = readRange();
    if (section.has("x") && pooled.contains(x)) {
      throw section.problem(
          best.contains(x) ? "best" : "pool", x + " is on the x axis, so it cannot be pooled");
    }
    if (metrics.stream().map(Metric::unit).distinct().count() > 1) {
      throw section.problem("y", "these metrics have different units; give each its own figure");
    }
    if (isLogarithmic("x-scale") && declared.axis(x).flatMap(Axis::unit).isEmpty()) {
      throw section.problem("x-scale", x + " is not a number, so it has no scale");
    }
    if (isLogarithmic("y-scale") && !range.isEmpty() && range.get(0) <= 0) {
      throw section.problem("y-range", "a logarithmic axis must start above zero");
    }
    // Their faults must show before the runs, not after.
    name();
    title();
    yLabel();
  }

  /** A study that lists no figures gets those of delivery, delay and control traffic. */
  public static List<Figure> read(Section top, List<Experiment> experiments, Metrics metrics) {
    List<Figure> figures = new ArrayList<>();
    for (Section section : top.sections("figures")) {
      section.only(
          "name",
          "title",
          "experiment",
          "x",
          "y",
          "where",
          "pool",
          "best",
          "y-label",
          "y-range",
          "x-scale",
          "y-scale");
      List<Metric> shown =
          section.someItems("y").stream().map(item -> metrics.namedBy(item, "y")).toList();
      figures.add(new Figure(section, Experiment.namedIn(section, experiments), shown));
    }
    top.requireDistinct("figures", figures.stream().map(Figure::name).toList());
    for (Experiment experiment : top.has("figures") ? List.<Experiment>of() : experiments) {
      for (Metric metric : metrics.standard("delivery_ratio", "mean_delay_s", "control_bytes")) {
        String name = (experiments.size() > 1 ? experiment.name() + "-" : "") + metric.name();
        figures.add(
            new Figure(
                new Section(ConfigFactory.parseMap(Map.of("name", name))),
                experiment,
                List.of(metric)));
      }
    }
    return figures;
  }

  /** Its file is this with {@code .svg}. */
  public String name() {
    return section.has("name") ? section.name("name") : metrics.get(0).name();
  }

  public String title() {
    return section.text("title", metrics.size() == 1 ? metrics.get(0).label() : name());
  }

  /** Draws the points that were run, which {@code --set} may have made fewer or others. */
  public String svg(List<Experiment> run, Results results) {
    Optional<Experiment> experiment =
        run.stream().filter(one -> one.name().equals(declared.name())).findFirst();
    List<Point> points = experiment.map(filter::pointsOf).orElse(List.of());
    return new SvgChart(chart(experiment.orElse(declared), points, results)).render();
  }

  private Chart chart(Experiment experiment, List<Point> points, Results results) {
    Optional<Axis> axis = experiment.axis(x);
    Optional<Axis> numeric = axis.filter(one -> one.unit().isPresent());
    List<String> places = points.stream().map(point -> point.on(x)).distinct().toList();
    ToDoubleFunction<String> position =
        place ->
            numeric.map(one -> one.number(place)).orElseGet(() -> (double) places.indexOf(place));
    List<String> splitting =
        declared.dimensions().stream()
            .filter(name -> !name.equals(x) && !pooled.contains(name))
            .filter(name -> varies(name, points) || varies(name, filter.pointsOf(declared)))
            .toList();
    List<Chart.Series> series = new ArrayList<>();
    for (List<Point> group : grouped(points, point -> splitting.stream().map(point::on).toList())) {
      for (Metric metric : metrics) {
        List<Chart.Mark> marks =
            grouped(group, point -> point.on(x)).stream()
                .map(same -> mark(position.applyAsDouble(same.get(0).on(x)), same, metric, results))
                .sorted(Comparator.comparingDouble(Chart.Mark::x))
                .toList();
        // A variant looks the same in every figure.
        boolean byVariant = splitting.equals(List.of(Point.VARIANT)) && metrics.size() == 1;
        int style =
            byVariant ? declared.variantNames().indexOf(group.get(0).variant()) : series.size();
        series.add(new Chart.Series(seriesName(group.get(0), splitting, metric), style, marks));
      }
    }
    return new Chart(
        title(),
        new Chart.Label(
            withUnit(
                axis.map(Axis::label).orElse("Variant"), numeric.flatMap(Axis::unit).orElse("")),
            numeric.isPresent() && isLogarithmic("x-scale")),
        new Chart.Label(yLabel(), isLogarithmic("y-scale")),
        numeric.isPresent() ? List.of() : places,
        range,
        series,
        List.of());
  }

  /** At the values of the {@code best} axes with the highest mean, or with none if one has none. */
  private Chart.Mark mark(double position, List<Point> points, Metric metric, Results results) {
    List<Point> chosen =
        Collections.max(
            grouped(points, point -> best.stream().map(point::on).toList()),
            Comparator.comparingDouble(group -> results.estimate(metric, group).mean()));
    return new Chart.Mark(
        position, chosen.get(0).on(x), shown(metric, results.estimate(metric, chosen)));
  }

  private List<String> dimensions(String key) {
    return section.items(key).stream()
        .map(item -> item.oneOf(key, declared.dimensions(), name -> name))
        .toList();
  }

  private String yLabel() {
    return withUnit(
        section.text("y-label", metrics.size() == 1 ? metrics.get(0).label() : "Mean"),
        metrics.get(0).shownUnit());
  }

  private String seriesName(Point point, List<String> splitting, Metric metric) {
    List<String> words = new ArrayList<>();
    splitting.forEach(
        name ->
            words.add(
                declared.axis(name).map(axis -> axis.label() + " ").orElse("") + point.on(name)));
    if (metrics.size() > 1) {
      words.add(metric.label());
    }
    return String.join(", ", words);
  }

  private List<Double> readRange() {
    List<Double> ends =
        section.items("y-range").stream()
            .map(item -> item.settings().number("y-range", -1e18, 1e18))
            .toList();
    if (section.has("y-range") && (ends.size() != 2 || ends.get(0) >= ends.get(1))) {
      throw section.problem("y-range", "write [low, high], in the unit that the axis shows");
    }
    return ends;
  }

  private boolean isLogarithmic(String key) {
    return section.has(key)
        && section.settings().choice(key, List.of("linear", "log")).equals("log");
  }

  private static boolean varies(String axis, List<Point> points) {
    return points.stream().map(point -> point.on(axis)).distinct().count() > 1;
  }

  private static Collection<List<Point>> grouped(List<Point> points, Function<Point, Object> key) {
    return points.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
        .values();
  }

  private static Estimate shown(Metric metric, Estimate estimate) {
    double scale = metric.shownScale();
    return new Estimate(
        estimate.n(),
        scale * estimate.mean(),
        scale * estimate.deviation(),
        scale * estimate.halfWidth());
  }

  private static String withUnit(String label, String unit) {
    return unit.isEmpty() ? label : label + " (" + unit + ")";
  }
}

package org.hopsim.runs.study.report;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.hopsim.runs.study.claim.Judgement;
import org.hopsim.runs.study.data.Digits;
import org.hopsim.runs.study.data.Estimate;
import org.hopsim.runs.study.data.Results;
import org.hopsim.runs.study.data.Row;
import org.hopsim.runs.study.design.Axis;
import org.hopsim.runs.study.design.Experiment;
import org.hopsim.runs.study.design.Point;
import org.hopsim.runs.study.metric.Metric;

/** A study's tidy tables. An empty cell is a missing value. */
final class CsvTables {
  private static final Pattern FORMULA = Pattern.compile("\\s*[-=+@]|[\\t\\r]");

  private final Findings findings;
  private final Map<String, Experiment> experiments = new LinkedHashMap<>();
  private final List<String> axisColumns;

  CsvTables(Findings findings) {
    this.findings = findings;
    findings.experiments().forEach(one -> experiments.put(one.name(), one));
    this.axisColumns =
        findings.experiments().stream()
            .flatMap(one -> one.axes().stream())
            .map(this::column)
            .distinct()
            .toList();
  }

  String runs() {
    List<Metric> metrics = findings.metrics();
    List<String> header = pointHeader("repetition", "seed", "run", "digest", "status");
    metrics.forEach(metric -> header.add(metric.name()));
    header.add("error");
    StringBuilder table = new StringBuilder(line(header));
    for (Row row : findings.results().rows()) {
      List<String> cells = cellsOf(row.point());
      cells.addAll(
          List.of(
              String.valueOf(row.repetition()),
              String.valueOf(row.seed()),
              row.result().run(),
              row.result().digest(),
              row.failed() ? "failed" : "ok"));
      metrics.forEach(metric -> cells.add(Digits.exact(row.value(metric))));
      cells.add(text(Objects.requireNonNullElse(row.result().error(), "")));
      table.append(line(cells));
    }
    return table.toString();
  }

  String summary() {
    Results results = findings.results();
    List<Metric> metrics = findings.metrics();
    StringBuilder table =
        new StringBuilder(
            line(pointHeader("metric", "unit", "mean", "ci_low", "ci_high", "sd", "n", "failed")));
    for (Point point : results.points()) {
      for (Metric metric : metrics) {
        Estimate estimate = results.estimate(metric, List.of(point));
        List<String> cells = cellsOf(point);
        cells.addAll(List.of(metric.name(), text(metric.unit())));
        Stream.of(estimate.mean(), estimate.low(), estimate.high(), estimate.deviation())
            .map(Digits::exact)
            .forEach(cells::add);
        cells.addAll(
            List.of(String.valueOf(estimate.n()), String.valueOf(results.failuresAt(point))));
        table.append(line(cells));
      }
    }
    return table.toString();
  }

  String claims() {
    StringBuilder table =
        new StringBuilder(line(List.of("id", "claim", "published", "measured", "verdict")));
    for (Judgement claim : findings.judgements()) {
      table.append(
          line(
              Stream.of(
                      claim.id(),
                      claim.claim(),
                      claim.published(),
                      claim.measured(),
                      claim.verdict().words())
                  .map(CsvTables::text)
                  .toList()));
    }
    return table.toString();
  }

  private List<String> pointHeader(String... more) {
    List<String> header = new ArrayList<>(List.of("experiment", Point.VARIANT));
    axisColumns.forEach(column -> header.add(text(column)));
    header.addAll(List.of(more));
    return header;
  }

  private List<String> cellsOf(Point point) {
    Map<String, String> values = new HashMap<>();
    for (Axis axis : requireNonNull(experiments.get(point.experiment())).axes()) {
      String value = point.on(axis.name());
      values.put(
          column(axis), axis.unit().isPresent() ? Digits.exact(axis.number(value)) : text(value));
    }
    List<String> cells = new ArrayList<>(List.of(point.experiment(), text(point.variant())));
    axisColumns.forEach(column -> cells.add(values.getOrDefault(column, "")));
    return cells;
  }

  /** The unit goes into the column's name, so that its cells are plain numbers. */
  private String column(Axis axis) {
    String name =
        axis.name()
            + axis.unit()
                .filter(unit -> !unit.isEmpty())
                .map(unit -> "_" + unit.replace("/", "p").replace("%", "percent"))
                .orElse("");
    return findings.study().metrics().isName(name) ? "swept_" + name : name;
  }

  /** An apostrophe keeps a spreadsheet from running the text as a formula. */
  private static String text(String text) {
    return FORMULA.matcher(text).lookingAt() ? "'" + text : text;
  }

  private static String line(List<String> cells) {
    StringBuilder line = new StringBuilder();
    try {
      for (int i = 0; i < cells.size(); i++) {
        CSVFormat.RFC4180.print(cells.get(i), line, i == 0);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return line + "\n";
  }
}

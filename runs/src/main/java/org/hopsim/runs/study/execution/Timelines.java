package org.hopsim.runs.study.execution;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.hopsim.engine.Engine;
import org.hopsim.engine.LocalEngine;
import org.hopsim.engine.RunRequest;
import org.hopsim.node.Scenario;
import org.hopsim.runs.study.data.Results;
import org.hopsim.runs.study.data.Row;
import org.hopsim.runs.study.design.Point;
import org.hopsim.runs.study.design.TimelineRequest;
import org.hopsim.runs.study.figure.TimelineFigure;
import org.hopsim.runs.study.metric.TableSamples;

/**
 * Makes a study's timelines. A result holds no tables, so their runs are computed once more, here
 * and with a tracer.
 */
public final class Timelines {
  /** The study's results with the timelines' metrics added, and each timeline's SVG by name. */
  public record Drawn(Results results, Map<String, String> figures) {}

  private final List<TimelineRequest> requests;
  private final Plan plan;

  /** Checks the requests against the scenarios, so that a fault shows before any run. */
  public Timelines(List<TimelineRequest> requests, Plan plan) {
    this.requests = requests;
    this.plan = plan;
    for (TimelineRequest request : requests) {
      plan.slots().stream()
          .filter(slot -> request.covers(slot.point()) && slot.job().repetition() == 1)
          .forEach(slot -> new TableSampler(request, plan.load(slot.job()).scenario()));
    }
  }

  public Drawn trace(Results results, Consumer<String> warnings) {
    List<Row> rows = new ArrayList<>(results.rows());
    Map<String, String> figures = new LinkedHashMap<>();
    for (TimelineRequest request : requests) {
      Map<Point, TableSamples> firstRuns = trace(request, rows);
      if (!firstRuns.isEmpty() && firstRuns.values().stream().allMatch(TableSamples::isBlank)) {
        warnings.accept(
            request
                .section()
                .settings()
                .remark("row", "this row never had a number to draw; is it misspelt?"));
      }
      figures.put(request.name(), TimelineFigure.svg(request, firstRuns));
    }
    return new Drawn(new Results(rows), figures);
  }

  private Map<Point, TableSamples> trace(TimelineRequest request, List<Row> rows) {
    Map<Point, TableSamples> firstRuns = new LinkedHashMap<>();
    try (Engine engine = new LocalEngine(1)) {
      for (int i = 0; i < rows.size(); i++) {
        Row row = rows.get(i);
        boolean needed = row.repetition() == 1 || request.metric().isPresent();
        if (needed && request.covers(row.point()) && !row.failed()) {
          Scenario scenario = plan.load(plan.slots().get(i).job()).scenario();
          TableSampler sampler = new TableSampler(request, scenario);
          engine.run(RunRequest.whole(scenario, 1, sampler));
          if (row.repetition() == 1) {
            firstRuns.put(row.point(), sampler.samples());
          }
          double roughness = sampler.samples().roughness();
          if (request.metric().isPresent() && !Double.isNaN(roughness)) {
            rows.set(i, row.with(Map.of(request.metric().get(), roughness)));
          }
        }
      }
    }
    return firstRuns;
  }
}

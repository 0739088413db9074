package org.hopsim.runs.study.report;

import com.typesafe.config.Config;
import java.util.List;
import java.util.Map;
import org.hopsim.runs.study.Study;
import org.hopsim.runs.study.claim.Judgement;
import org.hopsim.runs.study.data.Results;
import org.hopsim.runs.study.design.Experiment;
import org.hopsim.runs.study.metric.FrameCounts;
import org.hopsim.runs.study.metric.Metric;

/**
 * All that a study's outputs are made from.
 *
 * @param experiments as they were run
 * @param scenarios by experiment, every key at its first point
 * @param timelines the SVG of each, by name
 * @param changes the flags that made it differ from its file
 */
public record Findings(
    Study study,
    List<Experiment> experiments,
    Map<String, Config> scenarios,
    List<String> changes,
    List<String> warnings,
    Results results,
    List<FrameCounts> mappedRuns,
    Map<String, String> timelines,
    List<Judgement> judgements) {

  List<Metric> metrics() {
    return study.metrics().all(results.measured());
  }

  /** Such as {@code GodRP, nodes = 20, repetition 3 (seed 3): why}. */
  public List<String> failures() {
    return results.failures().stream()
        .map(
            row ->
                (experiments.size() > 1 ? row.point().experiment() + ": " : "")
                    + row.point().inWords()
                    + ", repetition "
                    + row.repetition()
                    + " (seed "
                    + row.seed()
                    + "): "
                    + row.result().error())
        .toList();
  }
}

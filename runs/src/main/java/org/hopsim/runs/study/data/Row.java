package org.hopsim.runs.study.data;

import java.util.HashMap;
import java.util.Map;
import org.hopsim.runs.study.design.Point;
import org.hopsim.runs.study.metric.Metric;
import org.jspecify.annotations.Nullable;

/**
 * One run of a study.
 *
 * @param repetition from 1
 */
public record Row(Point point, int repetition, long seed, Row.Result result) {
  /**
   * What came of a run.
   *
   * @param error why it failed; null if it did not
   */
  public record Result(
      String run, String digest, Map<String, Double> measurements, @Nullable String error) {
    public static Result failure(String run, String error) {
      return new Result(run, "", Map.of(), error);
    }
  }

  /** The same run with further measurements. */
  public Row with(Map<String, Double> more) {
    Map<String, Double> all = new HashMap<>(result.measurements());
    all.putAll(more);
    return new Row(
        point, repetition, seed, new Result(result.run(), result.digest(), all, result.error()));
  }

  public boolean failed() {
    return result.error() != null;
  }

  /** NaN if the run failed, or has nothing to average. */
  public double value(Metric metric) {
    return failed() ? Double.NaN : metric.of(result.measurements());
  }
}

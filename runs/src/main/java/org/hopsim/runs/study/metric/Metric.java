package org.hopsim.runs.study.metric;

import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/**
 * One number per run.
 *
 * @param unit {@link #SHARE} for a fraction of one, which is shown as a percentage
 * @param inputs the measurements that it is worked out from
 * @param formula gives NaN where there is nothing to average
 */
public record Metric(
    String name,
    String label,
    String unit,
    Set<String> inputs,
    ToDoubleFunction<Map<String, Double>> formula) {
  public static final String SHARE = "share";

  public double of(Map<String, Double> measurements) {
    return formula.applyAsDouble(measurements);
  }

  public boolean isShare() {
    return unit.equals(SHARE);
  }

  public String shownUnit() {
    return isShare() ? "%" : unit;
  }

  /** From its own unit to the one shown. */
  public double shownScale() {
    return isShare() ? 100 : 1;
  }
}

package org.hopsim.runs.result;

import org.hopsim.node.ledger.ClassFigures;
import org.hopsim.node.ledger.TrafficFigures;
import org.jspecify.annotations.Nullable;

/** The ratios of some traffic; each is null where there is nothing to average. */
public record Averages(
    @Nullable Double deliveryRatio,
    @Nullable Double delaySeconds,
    @Nullable Double hops,
    @Nullable Double goodputBitsPerSecond,
    @Nullable Double datagramGoodputBitsPerSecond,
    @Nullable Double metClassRatio) {

  static Averages of(TrafficFigures figures, double spanSeconds) {
    double delivered = (double) figures.delivered();
    ClassFigures classes = figures.classes();
    return new Averages(
        ratio(delivered, (double) figures.sent()),
        ratio(figures.delaySeconds(), delivered),
        ratio((double) figures.hops(), delivered),
        ratio(8.0 * figures.deliveredBytes(), spanSeconds),
        ratio((double) figures.datagramGoodputs(), delivered),
        classes == null ? null : ratio((double) classes.met(), (double) classes.judged()));
  }

  private static @Nullable Double ratio(double sum, double count) {
    return count > 0 ? sum / count : null;
  }
}

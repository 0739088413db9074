package org.hopsim.runs.study.claim;

import org.hopsim.runs.study.data.Digits;
import org.hopsim.runs.study.data.Estimate;
import org.hopsim.runs.study.metric.Metric;

/** How the numbers of one check are shown. */
record Notation(double scale, String suffix) {
  static final Notation PERCENT = new Notation(100, "%");
  private static final int DIGITS = 3;

  static Notation of(Metric metric) {
    return metric.isShare() ? PERCENT : new Notation(1, (" " + metric.unit()).stripTrailing());
  }

  /** The gap between two percentages is in points. */
  Notation forGaps() {
    return equals(PERCENT) ? new Notation(scale, " points") : this;
  }

  String number(double value) {
    return digits(value) + suffix;
  }

  /** Such as {@code 43.1% [41.9, 44.3], n = 30}. */
  String interval(Estimate estimate) {
    return number(estimate.mean())
        + " ["
        + digits(estimate.low())
        + ", "
        + digits(estimate.high())
        + "], n = "
        + estimate.n();
  }

  private String digits(double value) {
    return Digits.rounded(value * scale, DIGITS);
  }
}

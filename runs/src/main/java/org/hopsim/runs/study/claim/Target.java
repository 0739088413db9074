package org.hopsim.runs.study.claim;

import java.util.Locale;
import org.hopsim.runs.study.data.Estimate;

/** A published number or bound, and how far a result may miss it. */
record Target(Target.Kind kind, double value, double tolerance) {
  private static final double ROUNDING = 1e-12;

  enum Kind {
    ABOUT,
    AT_LEAST,
    AT_MOST;

    String key() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  /** A mean within the tolerance is enough, unless its interval is too wide to tell. */
  Verdict judge(Estimate estimate) {
    double slack = tolerance + ROUNDING * Math.abs(value);
    double low = kind == Kind.AT_MOST ? Double.NEGATIVE_INFINITY : value - slack;
    double high = kind == Kind.AT_LEAST ? Double.POSITIVE_INFINITY : value + slack;
    if (estimate.high() < low || estimate.low() > high) {
      return Verdict.NOT_REPRODUCED;
    }
    double doubt = estimate.halfWidth() <= tolerance ? 0 : estimate.halfWidth();
    return estimate.mean() - doubt >= low && estimate.mean() + doubt <= high
        ? Verdict.REPRODUCED
        : Verdict.INCONCLUSIVE;
  }

  /** The sign that it claims for a difference; zero if it allows either. */
  double direction() {
    double sign = Math.signum(value);
    return (kind == Kind.AT_MOST && sign > 0) || (kind == Kind.AT_LEAST && sign < 0) ? 0 : sign;
  }

  String inWords(Notation notation) {
    return kind.key().replace('-', ' ')
        + " "
        + notation.number(value)
        + ", tolerance "
        + notation.forGaps().number(tolerance);
  }
}

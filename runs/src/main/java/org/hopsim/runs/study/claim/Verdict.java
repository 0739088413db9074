package org.hopsim.runs.study.claim;

import java.util.Locale;
import org.hopsim.runs.study.data.Estimate;

/** What the runs say of a claim, from the best to the worst. A conjunction takes its worst part. */
public enum Verdict {
  REPRODUCED,
  SAME_DIRECTION,
  INCONCLUSIVE,
  NOT_REPRODUCED,
  /** No verdict: the runs that it needs are missing, failed or too few. */
  NOT_JUDGED;

  public String words() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  /** Of the claim that a paired difference is above zero. */
  static Verdict ofPositive(Estimate difference) {
    if (difference.low() > 0) {
      return REPRODUCED;
    }
    return difference.high() <= 0 ? NOT_REPRODUCED : INCONCLUSIVE;
  }

  /** Of the claim that the whole interval lies within a margin of zero. */
  static Verdict ofNoDifference(Estimate difference, double margin) {
    if (difference.low() >= -margin && difference.high() <= margin) {
      return REPRODUCED;
    }
    return difference.low() > margin || difference.high() < -margin ? NOT_REPRODUCED : INCONCLUSIVE;
  }
}

package org.hopsim.engine;

import org.hopsim.api.Time;

/** Where a run pauses for reports and hand-overs. It depends on the duration alone. */
public final class Stretches {
  private static final int AT_LEAST = 50;
  private static final int AT_MOST = 5000;

  /** Open datagrams are settled once per stretch, so a longer one takes more memory. */
  private static final long LONGEST_PREFERRED = 10 * Time.SECOND;

  private Stretches() {}

  /** One, two or five times a power of ten, so that the pauses fall on round times. */
  public static long lengthFor(long duration) {
    long wanted = Math.max(duration / AT_MOST, Math.min(duration / AT_LEAST, LONGEST_PREFERRED));
    long power = Time.MILLISECOND;
    while (power * 10 <= wanted) {
      power *= 10;
    }
    return power * (wanted >= 5 * power ? 5 : wanted >= 2 * power ? 2 : 1);
  }
}

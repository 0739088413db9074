package org.hopsim.api;

import java.math.BigDecimal;

/** Simulated time is a {@code long} of nanoseconds since the start of the run. */
public final class Time {
  /** A moment that is never reached, or a span that never ends. */
  public static final long NEVER = Long.MAX_VALUE;

  public static final long MICROSECOND = 1_000;
  public static final long MILLISECOND = 1_000_000;
  public static final long SECOND = 1_000_000_000;

  private Time() {}

  public static long seconds(double seconds) {
    return Math.round(seconds * SECOND);
  }

  public static long millis(double millis) {
    return Math.round(millis * MILLISECOND);
  }

  public static long micros(double micros) {
    return Math.round(micros * MICROSECOND);
  }

  public static double toSeconds(long time) {
    return time / (double) SECOND;
  }

  /** Adds a span that is not negative; the sum stops at {@link #NEVER}. */
  public static long plus(long time, long span) {
    long sum = time + span;
    return sum < time ? NEVER : sum;
  }

  /** Exact, in seconds, such as {@code 1.25s}. */
  public static String format(long time) {
    return time == NEVER
        ? "never"
        : BigDecimal.valueOf(time, 9).stripTrailingZeros().toPlainString() + "s";
  }
}

package org.hopsim.protocols.wire;

import org.hopsim.api.Time;

/** The one-byte times of RFC 5497 section 5, with C = 1/1024 s. */
public final class TimeCode {
  private static final int LARGEST_CODE = 255;

  // C/8 is 1953125/16 ns.
  private static final long EIGHTH_OF_C_NUMERATOR = 1_953_125;
  private static final long EIGHTH_OF_C_DENOMINATOR = 16;

  private TimeCode() {}

  /** The code of the shortest time that is not below the given one. */
  public static int encode(long time) {
    if (time > decode(LARGEST_CODE)) {
      throw new IllegalArgumentException("too long for a time code: " + Time.format(time));
    }
    int low = 0;
    int high = LARGEST_CODE;
    while (low < high) {
      int middle = (low + high) / 2;
      if (decode(middle) < time) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** In whole nanoseconds. */
  public static long decode(int code) {
    long eighthsOfC = (8L + code % 8) << (code / 8);
    return eighthsOfC * EIGHTH_OF_C_NUMERATOR / EIGHTH_OF_C_DENOMINATOR;
  }

  /** The time as a receiver reads it. */
  public static long roundUp(long time) {
    return decode(encode(time));
  }
}

package org.hopsim.protocols.wire.rfc3626;

import org.hopsim.api.Time;

/** The one-byte times of RFC 3626 section 18.3: C (1 + a / 16) 2^b, with C = 1/16 s. */
public final class OlsrTime {
  private static final long SIXTEENTH_OF_C = Time.SECOND / 256;

  private OlsrTime() {}

  /** The code of the shortest time that is not below the given one. */
  public static int encode(long time) {
    for (int exponent = 0; exponent < 16; exponent++) {
      long step = SIXTEENTH_OF_C << exponent;
      long mantissa = Math.max(0, (time + step - 1) / step - 16);
      if (mantissa < 16) {
        return (int) mantissa << 4 | exponent;
      }
    }
    throw new IllegalArgumentException("too long for a time code: " + Time.format(time));
  }

  public static long decode(int code) {
    return (16 + (code >> 4)) * (SIXTEENTH_OF_C << (code & 15));
  }
}

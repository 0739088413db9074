package org.hopsim.api;

import java.nio.charset.StandardCharsets;

/** The 64-bit mixing behind random streams, fingerprints and digests. */
public final class Hash {
  /** The odd constant nearest to 2^64 divided by the golden ratio. */
  static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

  private Hash() {}

  /** Folds one more value into a hash. The order of values matters. */
  public static long of(long hash, long value) {
    return mix(hash * GOLDEN_GAMMA + value + 1);
  }

  public static long of(long hash, String text) {
    return of(hash, text.getBytes(StandardCharsets.UTF_8));
  }

  public static long of(long hash, byte[] bytes) {
    long result = of(hash, bytes.length);
    for (byte b : bytes) {
      result = of(result, b);
    }
    return result;
  }

  /** The SplitMix64 finaliser. */
  static long mix(long value) {
    long z = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }
}

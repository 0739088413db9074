package org.hopsim.protocols.aodv;

/** Cisco's composite metric as section II-B of RR-7358 gives it. Every division rounds down. */
record Eigrp(int k1, int k2, int k3, int k4, int k5) {
  /** A fully loaded link's load, and a faultless link's reliability. */
  static final int FULL = 255;

  private static final long REFERENCE_KBPS = 10_000_000;
  private static final int SCALE = 256;

  /** Lower is better. Load and reliability run from 1 to {@link #FULL}. */
  long metric(long kilobitsPerSecond, long delayMicros, int load, int reliability) {
    long bandwidth = REFERENCE_KBPS / Math.max(1, kilobitsPerSecond) * SCALE;
    long sum = k1 * bandwidth + k2 * bandwidth / (SCALE - load) + k3 * delayMicros * SCALE;
    // Taken literally, the default K5 of zero would make every metric zero.
    return k5 == 0 ? sum : sum * k5 / (reliability + k4);
  }
}

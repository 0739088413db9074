package org.hopsim.protocols.aodv;

/** Sequence numbers that wrap around (section 6.1). */
final class Sequence32 {
  private Sequence32() {}

  static boolean isNewer(int one, int other) {
    return one - other > 0;
  }

  static int newest(int one, int other) {
    return isNewer(one, other) ? one : other;
  }
}

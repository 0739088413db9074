package org.hopsim.api;

/**
 * A SplitMix64 random stream. Its whole state is one {@code long}, so a station can be copied and
 * rolled back cheaply, and its values are the same on every JDK.
 */
public final class RandomStream {
  private long state;

  private RandomStream(long state) {
    this.state = state;
  }

  /** Streams that differ in seed, node or purpose are independent. */
  public static RandomStream of(long seed, int node, String purpose) {
    return new RandomStream(Hash.of(Hash.of(Hash.of(0, seed), node), purpose));
  }

  /** Makes this stream go on from where the other stands. */
  public void copyFrom(RandomStream other) {
    state = other.state;
  }

  public long nextLong() {
    state += Hash.GOLDEN_GAMMA;
    return Hash.mix(state);
  }

  /** Uniform in [0, bound). */
  public long nextLong(long bound) {
    if (bound <= 0) {
      throw new IllegalArgumentException("bound must be positive: " + bound);
    }
    long unbiasedBelow = Long.MAX_VALUE - Long.MAX_VALUE % bound;
    long draw;
    do {
      draw = nextLong() >>> 1;
    } while (draw >= unbiasedBelow);
    return draw % bound;
  }

  /** Uniform in [0, bound). */
  public int nextInt(int bound) {
    return (int) nextLong(bound);
  }

  /** Uniform in [0, 1). */
  public double nextDouble() {
    return (nextLong() >>> 11) * 0x1.0p-53;
  }

  /** Uniform in [low, high). */
  public double nextDouble(double low, double high) {
    return low + (high - low) * nextDouble();
  }

  /** A span from low to high, both included; {@link Time#NEVER} if high is. */
  public long nextTime(long low, long high) {
    return high == Time.NEVER ? Time.NEVER : low + nextLong(high - low + 1);
  }
}

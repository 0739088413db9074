package org.hopsim.api;

/**
 * How a packet came from a neighbour. A wire delivers at the sender's full power.
 *
 * @param bitsPerSecond the rate at which its frame was sent
 * @param signalToNoise a plain ratio, not in dB
 * @param queuedAt when it entered the sender's interface queue
 */
public record Reception(
    int sender, double signalWatts, long bitsPerSecond, double signalToNoise, long queuedAt) {

  public double signalDbm() {
    return 10 * StrictMath.log10(signalWatts) + 30;
  }

  /** The share of bits that the link gets wrong, by the formula for DBPSK. */
  public double bitErrorRate() {
    return bitErrorRateAt(signalToNoise);
  }

  public static double bitErrorRateAt(double signalToNoise) {
    return StrictMath.exp(-signalToNoise) / 2;
  }
}

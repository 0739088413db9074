package org.hopsim.api;

/** Which neighbour a packet came from, and how strong its frame was. */
public record Reception(int sender, double signalWatts) {
  public double signalDbm() {
    return 10 * StrictMath.log10(signalWatts) + 30;
  }
}

package org.hopsim.api;

/**
 * What a link or a path offers, or the least that a traffic class asks of it.
 *
 * @param bitsPerSecond of the narrowest link
 * @param delay in nanoseconds
 */
public record PathQuality(double bitsPerSecond, long delay, double bitErrorRate) {
  /** Of a path with no links. */
  public static final PathQuality PERFECT = new PathQuality(Double.POSITIVE_INFINITY, 0, 0);

  /** This path with another after it. Their bit errors are independent. */
  public PathQuality then(PathQuality next) {
    return new PathQuality(
        Math.min(bitsPerSecond, next.bitsPerSecond),
        delay + next.delay,
        bitErrorRate + next.bitErrorRate - bitErrorRate * next.bitErrorRate);
  }

  public boolean meets(PathQuality limits) {
    return bitsPerSecond >= limits.bitsPerSecond
        && delay <= limits.delay
        && bitErrorRate <= limits.bitErrorRate;
  }
}

package org.hopsim.node.ledger;

import org.hopsim.api.PathQuality;
import org.hopsim.api.Qos;
import org.jspecify.annotations.Nullable;

/**
 * How the delivered datagrams that have a traffic class fared against its limits. One datagram may
 * miss several.
 */
public record ClassFigures(
    long judged, long met, long missedBandwidth, long missedDelay, long missedBitErrorRate) {
  static final ClassFigures NONE = new ClassFigures(0, 0, 0, 0, 0);

  /** Of one datagram, whose delay includes any time that its destination held it back. */
  static ClassFigures judge(Qos qos, long delay) {
    PathQuality limits = qos.limits();
    PathQuality had =
        new PathQuality(qos.soFar().bitsPerSecond(), delay, qos.soFar().bitErrorRate());
    return new ClassFigures(
        1,
        had.meets(limits) ? 1 : 0,
        had.bitsPerSecond() < limits.bitsPerSecond() ? 1 : 0,
        had.delay() > limits.delay() ? 1 : 0,
        had.bitErrorRate() > limits.bitErrorRate() ? 1 : 0);
  }

  static @Nullable ClassFigures sum(@Nullable ClassFigures one, @Nullable ClassFigures other) {
    if (one == null || other == null) {
      return one == null ? other : one;
    }
    return new ClassFigures(
        one.judged + other.judged,
        one.met + other.met,
        one.missedBandwidth + other.missedBandwidth,
        one.missedDelay + other.missedDelay,
        one.missedBitErrorRate + other.missedBitErrorRate);
  }
}

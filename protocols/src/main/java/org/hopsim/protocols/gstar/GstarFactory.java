package org.hopsim.protocols.gstar;

import org.hopsim.api.Protocol;
import org.hopsim.api.ProtocolFactory;

/**
 * The settings of GSTAR or, with no threshold and no pushing, of link state.
 *
 * @param maxJitter the longest wait before a broadcast that another one caused
 */
record GstarFactory(
    GstarFactory.Timers timers,
    long maxJitter,
    GstarFactory.Lett lett,
    GstarFactory.Weights weights,
    GstarFactory.Threshold threshold,
    boolean pushing,
    GstarFactory.Transport transport)
    implements ProtocolFactory {

  record Timers(long probe, long neighbourHold, long lsa, long lsaHold, long summary) {}

  enum LettMode {
    MOVING_AVERAGE,
    EWMA
  }

  /** Section 5.1. */
  record Lett(LettMode mode, int samples, double alpha) {}

  /** What a link weighs in the intra-partition graph (chapter 6). */
  record Weights(double sett, double lett, double storage) {
    int of(int linkSett, int linkLett, double fullness) {
      double time = (sett * linkSett + lett * linkLett) / (sett + lett);
      return (int) Math.max(1, Math.rint(time * (1 + storage * fullness)));
    }
  }

  enum ThresholdMode {
    STATIC,
    MOVING_AVERAGE,
    MEDIAN,
    AVERAGE_MEDIAN
  }

  /**
   * Section 5.2.
   *
   * @param ratio the static threshold, and the floor of the others
   */
  record Threshold(ThresholdMode mode, double ratio) {
    static final Threshold NONE = new Threshold(ThresholdMode.STATIC, Double.POSITIVE_INFINITY);
  }

  /**
   * Section 3.2.
   *
   * @param storage bytes of payload
   */
  record Transport(int chunkPackets, long flushTime, long timeout, int sendWindow, long storage) {
    static final long UNLIMITED = Long.MAX_VALUE;

    boolean isLimited() {
      return storage != UNLIMITED;
    }
  }

  @Override
  public Protocol create(int node, int networkSize) {
    return new Gstar(this, node, networkSize);
  }
}

package org.hopsim.protocols.olsr;

import org.hopsim.api.Protocol;
import org.hopsim.protocols.common.MessageTiming;
import org.hopsim.protocols.common.PerRouter;
import org.hopsim.protocols.zone.ZoneAware;
import org.hopsim.protocols.zone.ZoneSettings;
import org.jspecify.annotations.Nullable;

/**
 * OLSR with its settings checked.
 *
 * @param maxMessageBytes the room for messages in one packet
 * @param hysteresis null if it is off
 * @param zone null if it is off
 */
record OlsrFactory(
    MessageTiming hello,
    MessageTiming tc,
    HoldTimes hold,
    PerRouter<Integer> willingness,
    int mprCoverage,
    int tcRedundancy,
    int firstSequenceNumber,
    int maxMessageBytes,
    @Nullable LinkHysteresis hysteresis,
    @Nullable ZoneSettings zone)
    implements ZoneAware {
  static final int WILL_NEVER = 0;
  static final int WILL_ALWAYS = 7;

  /** NEIGHB_HOLD_TIME, TOP_HOLD_TIME and DUP_HOLD_TIME. */
  record HoldTimes(long neighbour, long topology, long duplicate) {}

  /** HYST_SCALING and the two thresholds of RFC 3626 section 14.3. */
  record LinkHysteresis(double scaling, double high, double low) {}

  @Override
  public Protocol create(int node, int networkSize) {
    return new Olsr(node, networkSize, this);
  }

  @Override
  public OlsrFactory with(ZoneSettings chosen) {
    return new OlsrFactory(
        hello,
        tc,
        hold,
        willingness,
        mprCoverage,
        tcRedundancy,
        firstSequenceNumber,
        maxMessageBytes,
        hysteresis,
        chosen);
  }

  /** Whether HELLOs carry zone bytes, and routes heed them. */
  boolean hasBufferZone() {
    return zone != null && !zone.discards();
  }
}

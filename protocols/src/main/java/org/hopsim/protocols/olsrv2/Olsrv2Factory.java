package org.hopsim.protocols.olsrv2;

import org.hopsim.api.Protocol;
import org.hopsim.api.ProtocolFactory;
import org.hopsim.protocols.common.MessageTiming;
import org.hopsim.protocols.common.PerRouter;
import org.hopsim.protocols.nhdp.NhdpParameters;
import org.hopsim.protocols.nhdp.Willingness;

/**
 * OLSRv2 with its settings checked.
 *
 * @param maxMessageBytes the room for messages in one packet
 */
record Olsrv2Factory(
    Generation hello,
    Generation tc,
    NhdpParameters nhdp,
    Flooding flooding,
    LinkMetric metric,
    PerRouter<Willingness> willingness,
    int maxMessageBytes)
    implements ProtocolFactory {

  /** When messages of one type are sent, and how long receivers keep what they say. */
  record Generation(MessageTiming timing, long holdTime) {}

  /**
   * How TCs spread.
   *
   * @param emptyTcTime A_HOLD_TIME
   * @param duplicateHoldTime RX_HOLD_TIME, P_HOLD_TIME and F_HOLD_TIME
   */
  record Flooding(
      int hopLimit,
      long forwardJitter,
      long emptyTcTime,
      long duplicateHoldTime,
      int firstSequenceNumber) {}

  @Override
  public Protocol create(int node, int networkSize) {
    return new Olsrv2(node, networkSize, this);
  }
}

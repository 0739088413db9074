package org.hopsim.protocols.dtn;

import org.hopsim.api.Time;

/** A router that is in contact now. */
final class Neighbour {
  final int id;
  final Intake intake = new Intake();
  final Outflow outflow;

  /** {@link Time#NEVER} if the link layer will report the end of the contact. */
  long lostAt;

  /** When it was last given a packet, on a clock that counts packets. */
  long lastTurn;

  Neighbour(int id, long retryInterval) {
    this.id = id;
    this.outflow = new Outflow(id, retryInterval);
  }
}

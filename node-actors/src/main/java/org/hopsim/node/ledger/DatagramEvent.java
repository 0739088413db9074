package org.hopsim.node.ledger;

import org.hopsim.api.Datagram;
import org.hopsim.api.DropReason;
import org.hopsim.api.Hash;
import org.jspecify.annotations.Nullable;

/**
 * Something that happened to one copy of a datagram at a router.
 *
 * @param reason only for a drop
 */
public record DatagramEvent(
    Kind kind, long time, int router, Datagram datagram, @Nullable DropReason reason) {
  /** Noted as a datagram is broadcast: its fate unless a copy of it gets further. */
  public static final DropReason UNHEARD = new DropReason("unheard");

  /** What happened. */
  public enum Kind {
    SENT,
    DELIVERED,
    DROPPED
  }

  long hash() {
    long hash = Hash.of(Hash.of(datagram.fingerprint(), router), time);
    return Hash.of(hash, reason == null ? kind.name() : reason.name());
  }
}

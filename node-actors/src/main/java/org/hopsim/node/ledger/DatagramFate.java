package org.hopsim.node.ledger;

import org.hopsim.api.Datagram;
import org.jspecify.annotations.Nullable;

/**
 * What the {@link Ledger} has counted one datagram as.
 *
 * @param datagram as it was made
 * @param end the first delivery, else the drop that gives the reason; null if it is pending
 * @param duplicates copies delivered after the first
 */
public record DatagramFate(Datagram datagram, @Nullable DatagramEvent end, int duplicates) {
  public boolean isDelivered() {
    return end != null && end.kind() == DatagramEvent.Kind.DELIVERED;
  }
}

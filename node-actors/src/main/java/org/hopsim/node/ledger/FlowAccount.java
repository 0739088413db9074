package org.hopsim.node.ledger;

import java.util.Collections;
import java.util.TreeMap;
import org.hopsim.api.Datagram;
import org.hopsim.api.DropReason;
import org.hopsim.api.Time;

/**
 * The running sums behind {@link TrafficFigures}. All are whole numbers, so order cannot matter.
 */
final class FlowAccount {
  private final TreeMap<String, Long> drops = new TreeMap<>();
  private long sent;
  private long delivered;
  private long duplicates;
  private long deliveredBytes;
  private long hops;

  // Apart, because delays of days add up to more than a long of nanoseconds holds.
  private long delaySeconds;
  private long delayNanos;

  void sent() {
    sent++;
  }

  void delivered(Datagram datagram, long delay) {
    delivered++;
    deliveredBytes += datagram.payloadBytes();
    hops += datagram.hops();
    delaySeconds += delay / Time.SECOND;
    delayNanos += delay % Time.SECOND;
  }

  void duplicate() {
    duplicates++;
  }

  void dropped(DropReason reason) {
    drops.merge(reason.name(), 1L, Long::sum);
  }

  TrafficFigures figures(long pending) {
    return new TrafficFigures(
        sent,
        delivered,
        pending,
        Collections.unmodifiableSortedMap(new TreeMap<>(drops)),
        duplicates,
        deliveredBytes,
        delaySeconds + Time.toSeconds(delayNanos),
        hops);
  }
}

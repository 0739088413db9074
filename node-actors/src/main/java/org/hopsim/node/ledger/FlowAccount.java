package org.hopsim.node.ledger;

import java.util.Collections;
import java.util.TreeMap;
import org.hopsim.api.Datagram;
import org.hopsim.api.DropReason;
import org.hopsim.api.Time;
import org.jspecify.annotations.Nullable;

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
  private long datagramGoodputs;
  private @Nullable ClassFigures classes;

  // Apart, because delays of days add up to more than a long of nanoseconds holds.
  private long delaySeconds;
  private long delayNanos;

  /** Null after a change. A run may ask thousands of idle flows thousands of times. */
  private transient @Nullable TrafficFigures latest;

  void sent(Datagram datagram) {
    latest = null;
    sent++;
    if (classes == null && datagram.qos() != null) {
      classes = ClassFigures.NONE;
    }
  }

  void delivered(Datagram datagram, long delay) {
    latest = null;
    delivered++;
    deliveredBytes += datagram.payloadBytes();
    hops += datagram.hops();
    delaySeconds += delay / Time.SECOND;
    delayNanos += delay % Time.SECOND;
    datagramGoodputs += datagram.payloadBytes() * Time.SECOND * Byte.SIZE / Math.max(1, delay);
    if (datagram.qos() != null) {
      classes = ClassFigures.sum(classes, ClassFigures.judge(datagram.qos(), delay));
    }
  }

  void duplicate() {
    latest = null;
    duplicates++;
  }

  void dropped(DropReason reason) {
    latest = null;
    drops.merge(reason.name(), 1L, Long::sum);
  }

  TrafficFigures figures(long pending) {
    if (latest == null || latest.pending() != pending) {
      latest = sumUp(pending);
    }
    return latest;
  }

  private TrafficFigures sumUp(long pending) {
    return new TrafficFigures(
        sent,
        delivered,
        pending,
        Collections.unmodifiableSortedMap(new TreeMap<>(drops)),
        duplicates,
        deliveredBytes,
        delaySeconds + Time.toSeconds(delayNanos),
        hops,
        datagramGoodputs,
        classes);
  }
}

package org.hopsim.runs.export.player;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.PriorityQueue;
import org.hopsim.api.Datagram;
import org.hopsim.api.Hash;

/**
 * Keeps a bounded number of datagrams' events. A datagram is kept or left out with all its events,
 * by a hash of its id, so that journeys stay whole and no part of the run is favoured.
 */
final class Sample {
  /** A hop from one node to another, or a drop, where both are the same. */
  record Mark(long time, int node, int from, int flow, long rank) {}

  private final int capacity;
  private final PriorityQueue<Mark> kept =
      new PriorityQueue<>(Comparator.comparingLong(Mark::rank).reversed());
  private long cutOff = Long.MAX_VALUE;
  private long offered;

  Sample(int capacity) {
    this.capacity = capacity;
  }

  void offer(Datagram datagram, long time, int node, int from) {
    offered++;
    long rank = Hash.of(1, datagram.id()) >>> 1;
    if (rank >= cutOff) {
      return;
    }
    kept.add(new Mark(time, node, from, datagram.flow(), rank));
    if (kept.size() > capacity) {
      cutOff = kept.element().rank();
      while (!kept.isEmpty() && kept.element().rank() == cutOff) {
        kept.remove();
      }
    }
  }

  List<Mark> inTimeOrder() {
    return kept.stream()
        .sorted(
            Comparator.comparingLong(Mark::time)
                .thenComparingInt(Mark::node)
                .thenComparingLong(Mark::rank))
        .toList();
  }

  /** A sentence on what was left out, if anything was. */
  Optional<String> thinning(String what) {
    return kept.size() == offered
        ? Optional.empty()
        : Optional.of(
            String.format(
                Locale.ROOT,
                "The map shows a sample of %,d of the %,d %s.",
                kept.size(),
                offered,
                what));
  }
}

package org.hopsim.protocols.dtn;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.hopsim.api.Node;
import org.hopsim.api.Packet;

/** Keeps few packets in the interface queue, and shares those places among the neighbours. */
final class Pacer {
  /** The next hops of the packets whose receipts have not come. */
  private final IntArrayList underWay = new IntArrayList();

  private int window;
  private long turns;

  Pacer(int window) {
    this.window = window;
  }

  /**
   * Whoever has the fewest packets under way goes first, so a slow link cannot block a fast one.
   */
  void fill(Node node, DtnProtocol router, Collection<Neighbour> neighbours) {
    if (underWay.size() >= window || neighbours.isEmpty()) {
      return;
    }
    List<Neighbour> candidates = new ArrayList<>(neighbours);
    Comparator<Neighbour> order =
        Comparator.comparingInt(this::underWayTo).thenComparingLong(next -> next.lastTurn);
    candidates.sort(order);
    while (underWay.size() < window && !candidates.isEmpty()) {
      Neighbour next = candidates.remove(0);
      Packet packet = next.intake.takeAnswer();
      if (packet == null) {
        packet = next.outflow.next(node, router, next.intake.acks, underWayTo(next) == 0);
      }
      if (packet != null) {
        underWay.add(next.id);
        next.lastTurn = ++turns;
        node.sendWithReceipt(next.id, packet);
        candidates.add(next);
        candidates.sort(order);
      }
    }
  }

  void receipt(int nextHop) {
    underWay.rem(nextHop);
  }

  /** The interface queue has turned out to be shorter than the window. */
  void narrow() {
    window = Math.max(1, window - 1);
  }

  void clear() {
    underWay.clear();
  }

  private int underWayTo(Neighbour neighbour) {
    int count = 0;
    for (int i = 0; i < underWay.size(); i++) {
      count += underWay.getInt(i) == neighbour.id ? 1 : 0;
    }
    return count;
  }
}

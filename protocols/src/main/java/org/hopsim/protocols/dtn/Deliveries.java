package org.hopsim.protocols.dtn;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import org.hopsim.protocols.dtn.DtnMessage.Ack;

/** The datagrams that a router knows to have arrived, and the acks of RFC 6693, section 3.5. */
final class Deliveries {
  private final DtnSettings settings;
  private final IdSet delivered = new IdSet();

  /** In the order learnt, so that one number says how many a neighbour has been told. */
  private final ArrayList<Ack> acks = new ArrayList<>();

  private final TreeMap<Integer, Integer> toldTo = new TreeMap<>();

  Deliveries(DtnSettings settings) {
    this.settings = settings;
  }

  boolean contains(long id) {
    return delivered.contains(id);
  }

  void add(Ack ack) {
    if (settings.deliveryAcks() && !contains(ack.id())) {
      acks.add(ack);
    }
    delivered.add(ack.id());
  }

  /**
   * Adds acks that are news to a neighbour, until the list has so many.
   *
   * @return what to give {@link #told} when the neighbour has them
   */
  int collect(int neighbour, IdSet fromNeighbour, long now, int limit, List<Ack> news) {
    int next = toldTo.getOrDefault(neighbour, 0);
    for (; next < acks.size() && news.size() < limit; next++) {
      Ack ack = acks.get(next);
      if (!fromNeighbour.contains(ack.id()) && settings.expiryOf(ack.createdAt()) > now) {
        news.add(ack);
      }
    }
    return next;
  }

  void told(int neighbour, int count) {
    if (count > 0) {
      toldTo.put(neighbour, count);
    }
  }
}

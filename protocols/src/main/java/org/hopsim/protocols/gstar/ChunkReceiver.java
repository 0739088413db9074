package org.hopsim.protocols.gstar;

import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.TreeMap;
import org.hopsim.api.Datagram;
import org.hopsim.api.Node;

/**
 * Answers CSYNCs and puts chunks together. Where there is no room for a chunk, the answer waits
 * until there is: that is the back-pressure.
 */
final class ChunkReceiver {
  /** What came of a CSYNC. */
  enum Outcome {
    UNDER_WAY,
    COMPLETE,
    STILL_NO_ROOM
  }

  private static final int DELIVERED = Integer.MAX_VALUE;

  /** The chunk that one neighbour is offering. */
  private static final class Arrival {
    final Csync offer;
    final TreeMap<Integer, Datagram> packets = new TreeMap<>();
    final BitSet bitmap = new BitSet();
    boolean admitted;
    long lastActive;

    Arrival(Csync offer) {
      this.offer = offer;
    }
  }

  private final int self;
  private final GstarFactory settings;
  private final Routing routing;
  private final ChunkQueues queues;
  private final Storage storage;

  /** By neighbour, oldest first. */
  private final LinkedHashMap<Integer, Arrival> arrivals = new LinkedHashMap<>();

  /**
   * By chunk, the most hops of any copy that was whole here. A copy is acknowledged unseen only
   * where one has come further, so the furthest copy is never lost.
   */
  private final Long2ObjectOpenHashMap<Integer> furthest = new Long2ObjectOpenHashMap<>();

  ChunkReceiver(
      GstarFactory settings, int self, Routing routing, ChunkQueues queues, Storage storage) {
    this.self = self;
    this.settings = settings;
    this.routing = routing;
    this.queues = queues;
    this.storage = storage;
  }

  Outcome takeOffer(Node node, Csync offer) {
    Arrival arrival = arrivals.get(offer.sender());
    if (arrival != null && (!arrival.offer.equals(offer) || hasHad(offer.label()))) {
      discard(arrival);
      arrival = null;
    }
    if (hasHad(offer.label())) {
      BitSet all = new BitSet();
      all.set(0, offer.packets());
      acknowledge(node, offer, all);
      return Outcome.UNDER_WAY;
    }
    boolean repeat = arrival != null;
    if (arrival == null) {
      arrival = new Arrival(offer);
      arrivals.put(offer.sender(), arrival);
    }
    arrival.lastActive = node.now();
    if (needsRoom(offer) && !arrival.admitted) {
      return seekRoom(node, arrival, repeat);
    }
    arrival.admitted = true;
    acknowledge(node, offer, (BitSet) arrival.bitmap.clone());
    if (arrival.packets.size() < offer.packets()) {
      return Outcome.UNDER_WAY;
    }
    arrivals.remove(offer.sender());
    complete(node, offer.label(), List.copyOf(arrival.packets.values()));
    return Outcome.COMPLETE;
  }

  /** A stray packet is ignored: its sender has a copy. */
  void takeData(Node node, Datagram packet, DataHeader header) {
    Arrival arrival = arrivals.get(header.sender());
    if (arrival != null && arrival.admitted && arrival.offer.label().equals(header.label())) {
      arrival.lastActive = node.now();
      arrival.packets.put(header.index(), packet.withHeader(null));
      arrival.bitmap.set(header.index());
    }
  }

  /** Answers the offers that now fit, oldest first, after freeing the room of abandoned ones. */
  void admitWaiting(Node node) {
    if (!settings.transport().isLimited() || arrivals.isEmpty()) {
      return;
    }
    long abandonedBefore = node.now() - 2 * settings.transport().timeout();
    arrivals.values().stream()
        .filter(arrival -> needsRoom(arrival.offer) && arrival.lastActive < abandonedBefore)
        .toList()
        .forEach(this::discard);
    for (Arrival arrival : arrivals.values()) {
      Csync offer = arrival.offer;
      int destination = offer.label().destination();
      if (!arrival.admitted
          && needsRoom(offer)
          && storage.admits(destination, offer.bytes(), routing)) {
        storage.take(destination, offer.bytes());
        arrival.admitted = true;
        acknowledge(node, offer, new BitSet());
      }
    }
  }

  void addHeldTo(List<Datagram> held) {
    arrivals.values().forEach(arrival -> held.addAll(arrival.packets.values()));
  }

  /** For each unfinished chunk, what a CSYNC would be told. */
  List<CsyncAck> bitmaps() {
    return arrivals.values().stream()
        .filter(arrival -> arrival.admitted)
        .map(arrival -> new CsyncAck(arrival.offer, (BitSet) arrival.bitmap.clone()))
        .toList();
  }

  private Outcome seekRoom(Node node, Arrival arrival, boolean repeat) {
    storage.noteOffer(arrival.offer.sender(), arrival.offer.bytes());
    admitWaiting(node);
    if (arrival.admitted) {
      return Outcome.UNDER_WAY;
    }
    if (!repeat) {
      node.count("chunks_held_back");
    }
    return repeat && arrival.offer.bytes() > storage.free()
        ? Outcome.STILL_NO_ROOM
        : Outcome.UNDER_WAY;
  }

  private void complete(Node node, ChunkLabel label, List<Datagram> packets) {
    if (label.destination() == self) {
      furthest.put(label.key(), Integer.valueOf(DELIVERED));
      node.count("chunks_delivered");
      packets.forEach(node::deliver);
      return;
    }
    Integer before = furthest.put(label.key(), Integer.valueOf(label.hops() + 1));
    if (before != null || label.source() == self) {
      node.count("chunks_returned");
      queues.addAfterRest(label.afterHop(), packets, node.now() + settings.timers().probe());
    } else {
      queues.add(label.afterHop(), packets);
    }
  }

  private boolean hasHad(ChunkLabel label) {
    Integer hops = furthest.get(label.key());
    return hops != null && hops > label.hops();
  }

  /** A chunk for this router goes to the application, and takes none of the storage. */
  private boolean needsRoom(Csync offer) {
    return offer.bytes() > 0 && offer.label().destination() != self;
  }

  private void discard(Arrival arrival) {
    arrivals.remove(arrival.offer.sender());
    if (arrival.admitted && needsRoom(arrival.offer)) {
      storage.release(arrival.offer.label().destination(), arrival.offer.bytes());
    }
  }

  private static void acknowledge(Node node, Csync offer, BitSet bitmap) {
    node.count("csync_ack_sent");
    node.send(offer.sender(), new CsyncAck(offer, bitmap));
  }
}

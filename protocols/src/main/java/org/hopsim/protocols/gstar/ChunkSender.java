package org.hopsim.protocols.gstar;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hopsim.api.DropReason;
import org.hopsim.api.Node;
import org.hopsim.api.Time;
import org.jspecify.annotations.Nullable;

/** Hands chunks on, one at a time to each neighbour, and keeps each until it is acknowledged. */
final class ChunkSender {
  private final GstarFactory.Transport settings;
  private final Routing routing;
  private final ChunkQueues queues;
  private final Storage storage;
  private final TreeMap<Integer, Transfer> transfers = new TreeMap<>();

  /** No transfer times out before this. */
  private long nextTimeout = Time.NEVER;

  ChunkSender(
      GstarFactory.Transport settings, Routing routing, ChunkQueues queues, Storage storage) {
    this.settings = settings;
    this.routing = routing;
    this.queues = queues;
    this.storage = storage;
  }

  /** Offers each idle neighbour the oldest chunk that is to go there. */
  void dispatch(Node node) {
    if (queues.isEmpty()) {
      return;
    }
    List<Chunk> heads = queues.heads();
    if (settings.isLimited()) {
      // These need no room at the neighbour, so they must not wait behind those that do.
      heads.sort(
          Comparator.comparing(head -> !routing.intra.isNeighbour(head.label.destination())));
    }
    for (Chunk head : heads) {
      Decision decision = routing.decide(head.label.destination());
      if (decision.action() == Decision.Action.STORE) {
        queues.countAsStored(node, head);
      } else if (!transfers.containsKey(decision.nextHop())) {
        begin(node, head, decision);
      }
    }
  }

  /** Returns whether the neighbour has taken the chunk over. */
  boolean takeAck(Node node, int neighbour, CsyncAck ack) {
    Transfer transfer = transferOf(neighbour, ack.offer().label());
    if (transfer == null) {
      return false;
    }
    if (!ack.isComplete()) {
      transfer.sendMissing(node, ack.bitmap(), windowShare());
      return false;
    }
    node.count(transfer.pushed ? "chunks_pushed" : "chunks_forwarded");
    end(transfer);
    return true;
  }

  void takeReceipt(Node node, int neighbour, DataHeader header, @Nullable DropReason failure) {
    Transfer transfer = transferOf(neighbour, header.label());
    if (transfer != null) {
      transfer.takeReceipt(node, header.index(), failure, windowShare());
    }
  }

  long nextDeadline() {
    return nextTimeout;
  }

  /** A chunk that timed out is routed afresh, which repeats its CSYNC if the route still stands. */
  void timeOut(Node node) {
    if (nextTimeout > node.now()) {
      return;
    }
    nextTimeout = Time.NEVER;
    for (Transfer transfer : List.copyOf(transfers.values())) {
      long deadline = transfer.lastActive() + settings.timeout();
      if (deadline <= node.now()) {
        node.count("csync_timeouts");
        transfer.chunk.timedOut = true;
        abandon(transfer.neighbour);
      } else {
        nextTimeout = Math.min(nextTimeout, deadline);
      }
    }
  }

  void abandonLostNeighbours() {
    if (!transfers.isEmpty()) {
      List.copyOf(transfers.keySet()).stream()
          .filter(router -> !routing.intra.isNeighbour(router))
          .forEach(this::abandon);
    }
  }

  void abandonAll() {
    List.copyOf(transfers.keySet()).forEach(this::abandon);
  }

  /** Drops the chunk that a neighbour has left waiting for over a timeout, if there is one. */
  void dropIfStuck(Node node, int neighbour) {
    Transfer transfer = transfers.get(neighbour);
    if (transfer != null && transfer.chunk.timedOut && !transfer.wasAnswered()) {
      node.count("chunks_dropped");
      transfer.chunk.packets.forEach(packet -> node.drop(packet, DropReason.BUFFER_FULL));
      end(transfer);
    }
  }

  Stream<Chunk> chunks() {
    return transfers.values().stream().map(transfer -> transfer.chunk);
  }

  private void begin(Node node, Chunk chunk, Decision decision) {
    queues.removeHead(chunk);
    Csync offer =
        new Csync(
            node.id(), chunk.label, chunk.packets.size(), settings.isLimited() ? chunk.bytes : 0);
    Transfer transfer = new Transfer(chunk, decision, offer);
    transfers.put(transfer.neighbour, transfer);
    transfer.synchronise(node);
    nextTimeout = Math.min(nextTimeout, node.now() + settings.timeout());
  }

  private void end(Transfer transfer) {
    transfers.remove(transfer.neighbour);
    storage.release(transfer.chunk.label.destination(), transfer.chunk.bytes);
  }

  private void abandon(int neighbour) {
    queues.putBack(requireNonNull(transfers.remove(neighbour)).chunk);
  }

  private @Nullable Transfer transferOf(int neighbour, ChunkLabel label) {
    Transfer transfer = transfers.get(neighbour);
    return transfer != null && transfer.chunk.label.equals(label) ? transfer : null;
  }

  /** The transfers may all use one radio, so they share the window. */
  private int windowShare() {
    return Math.max(1, settings.sendWindow() / transfers.size());
  }
}

package org.hopsim.protocols.gstar;

import java.util.BitSet;
import org.hopsim.api.Datagram;
import org.hopsim.api.DropReason;
import org.hopsim.api.Node;
import org.jspecify.annotations.Nullable;

/**
 * One chunk on its way to one neighbour: CSYNC, the missing packets, and CSYNC again (figure 3.5).
 */
final class Transfer {
  final Chunk chunk;
  final int neighbour;
  final boolean pushed;

  private final Csync offer;
  private final BitSet toSend = new BitSet();
  private final BitSet awaitingReceipt = new BitSet();
  private int window = Integer.MAX_VALUE;
  private boolean awaitingAck;
  private boolean answered;
  private long lastActive;

  Transfer(Chunk chunk, Decision decision, Csync offer) {
    this.chunk = chunk;
    this.neighbour = decision.nextHop();
    this.pushed = decision.action() == Decision.Action.PUSH;
    this.offer = offer;
  }

  boolean wasAnswered() {
    return answered;
  }

  long lastActive() {
    return lastActive;
  }

  void synchronise(Node node) {
    awaitingAck = true;
    lastActive = node.now();
    node.count("csync_sent");
    node.send(neighbour, offer);
  }

  /** Takes a bitmap with gaps. One that comes in the middle of a round answers an older CSYNC. */
  void sendMissing(Node node, BitSet bitmap, int share) {
    if (awaitingAck) {
      awaitingAck = false;
      answered = true;
      toSend.set(0, chunk.packets.size());
      toSend.andNot(bitmap);
      proceed(node, share);
    }
  }

  /**
   * A packet has left the interface queue.
   *
   * @param failure null if it was sent
   */
  void takeReceipt(Node node, int index, @Nullable DropReason failure, int share) {
    if (!awaitingReceipt.get(index)) {
      return;
    }
    awaitingReceipt.clear(index);
    if (DropReason.QUEUE_FULL.equals(failure) && !awaitingReceipt.isEmpty()) {
      window = awaitingReceipt.cardinality();
      toSend.set(index);
    } else if (failure != null) {
      // The rest would probably fail too, so first see whether the neighbour still answers.
      toSend.clear();
    }
    proceed(node, share);
  }

  private void proceed(Node node, int share) {
    lastActive = node.now();
    while (!toSend.isEmpty() && awaitingReceipt.cardinality() < Math.min(window, share)) {
      send(node, toSend.nextSetBit(0));
    }
    // Control packets overtake data in the queue, so the CSYNC waits for the last receipt.
    if (awaitingReceipt.isEmpty()) {
      synchronise(node);
    }
  }

  private void send(Node node, int index) {
    toSend.clear(index);
    awaitingReceipt.set(index);
    if (chunk.sent.get(index)) {
      node.count("packets_resent");
    }
    chunk.sent.set(index);
    Datagram packet = chunk.packets.get(index);
    node.sendWithReceipt(
        neighbour,
        packet.withHeader(new DataHeader(node.id(), chunk.label, index, packet.payloadBytes())));
  }
}

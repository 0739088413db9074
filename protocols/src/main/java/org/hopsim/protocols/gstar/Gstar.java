package org.hopsim.protocols.gstar;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hopsim.api.ControlPacket;
import org.hopsim.api.Datagram;
import org.hopsim.api.DropReason;
import org.hopsim.api.Node;
import org.hopsim.api.Packet;
import org.hopsim.api.Protocol;
import org.hopsim.api.Reception;
import org.hopsim.api.Table;
import org.jspecify.annotations.Nullable;

/** GSTAR at one router: the hop-by-hop transport, steered by the routing. */
final class Gstar implements Protocol {
  private final Routing routing;
  private final Storage storage;
  private final ChunkQueues queues = new ChunkQueues();
  private final ChunkFormer former;
  private final ChunkSender sender;
  private final ChunkReceiver receiver;

  Gstar(GstarFactory settings, int self, int networkSize) {
    routing = new Routing(settings, self, networkSize);
    storage = new Storage(settings.transport().storage());
    former = new ChunkFormer(settings.transport(), queues);
    sender = new ChunkSender(settings.transport(), routing, queues, storage);
    receiver = new ChunkReceiver(settings, self, routing, queues, storage);
  }

  @Override
  public void start(Node node) {
    routing.start(node);
  }

  @Override
  public void forward(Node node, Datagram datagram) {
    if (!storage.admits(datagram.destination(), datagram.payloadBytes(), routing)) {
      node.drop(datagram, DropReason.BUFFER_FULL);
      return;
    }
    storage.take(datagram.destination(), datagram.payloadBytes());
    if (former.add(node, datagram)) {
      sender.dispatch(node);
    }
  }

  @Override
  public boolean intercept(Node node, Datagram datagram, Reception reception) {
    receiver.takeData(node, datagram, (DataHeader) requireNonNull(datagram.header()));
    return true;
  }

  @Override
  public void receive(Node node, ControlPacket packet, Reception reception) {
    if (packet instanceof Csync offer) {
      switch (receiver.takeOffer(node, offer)) {
        case COMPLETE -> moveChunks(node);
        case STILL_NO_ROOM -> breakDeadlock(node, offer.sender());
        case UNDER_WAY -> {}
      }
    } else if (packet instanceof CsyncAck ack) {
      if (sender.takeAck(node, reception.sender(), ack)) {
        moveChunks(node);
      }
    } else if (routing.receive(node, (Message) packet)) {
      moveChunks(node);
    }
  }

  @Override
  public void sent(Node node, int nextHop, Packet packet) {
    takeReceipt(node, nextHop, packet, null);
  }

  /** Nothing is dropped, since the chunk is still here. */
  @Override
  public void sendFailed(Node node, int nextHop, Packet packet, DropReason reason) {
    takeReceipt(node, nextHop, packet, reason);
  }

  @Override
  public void linkFailed(Node node, int neighbour) {
    routing.intra.loseNeighbour(neighbour, node.now());
    reroute(node);
  }

  @Override
  public boolean watchesLinks() {
    return true;
  }

  @Override
  public void linkChanged(Node node, int neighbour, boolean up) {
    routing.linkChanged(node, neighbour, up);
    reroute(node);
  }

  @Override
  public long nextDeadline() {
    return Math.min(
        Math.min(routing.nextDeadline(), sender.nextDeadline()),
        Math.min(former.nextDeadline(), queues.nextDeadline()));
  }

  @Override
  public void wake(Node node) {
    routing.wake(node, storage.freeShare());
    former.flush(node);
    queues.endRests(node.now());
    sender.timeOut(node);
    reroute(node);
  }

  @Override
  public void stop(Node node) {
    routing.stop();
    sender.abandonAll();
  }

  /** Chunks stay, and so does the record of those that were here. */
  @Override
  public void forgetTables() {
    routing.forget();
  }

  @Override
  public List<Datagram> held() {
    List<Datagram> held = new ArrayList<>();
    // What changes least comes first, which makes reports cheap.
    chunks().forEach(chunk -> held.addAll(chunk.packets));
    former.addHeldTo(held);
    receiver.addHeldTo(held);
    return held;
  }

  @Override
  public List<Table> tables(Node node) {
    return new GstarTables(node, routing).all(chunks().toList(), receiver.bitmaps());
  }

  private Stream<Chunk> chunks() {
    return Stream.concat(queues.all(), sender.chunks());
  }

  private void takeReceipt(Node node, int nextHop, Packet packet, @Nullable DropReason failure) {
    if (packet instanceof Datagram datagram && datagram.header() instanceof DataHeader header) {
      sender.takeReceipt(node, nextHop, header, failure);
    }
  }

  /** Of two routers that are full of chunks for each other, the higher-numbered gives one up. */
  private void breakDeadlock(Node node, int neighbour) {
    if (node.id() > neighbour && storage.holdsOnlyFor(neighbour, routing)) {
      sender.dropIfStuck(node, neighbour);
      moveChunks(node);
    }
  }

  private void reroute(Node node) {
    sender.abandonLostNeighbours();
    moveChunks(node);
  }

  private void moveChunks(Node node) {
    receiver.admitWaiting(node);
    sender.dispatch(node);
  }
}

package org.hopsim.node;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import org.hopsim.api.ArpMessage;
import org.hopsim.api.ControlPacket;
import org.hopsim.api.Datagram;
import org.hopsim.api.DropReason;
import org.hopsim.api.Geometry;
import org.hopsim.api.Node;
import org.hopsim.api.Packet;
import org.hopsim.api.RandomStream;
import org.hopsim.channel.link.LinkPlan;
import org.hopsim.channel.mac.Handoff;
import org.hopsim.node.ledger.DatagramEvent;
import org.jspecify.annotations.Nullable;

/** The router as its protocol sees it. */
final class RouterNode implements Node {
  /** A packet whose next hop ARP has given up on. */
  record Unreachable(int neighbour, Packet packet) {}

  private final RouterWorld world;
  private final RouterData data;
  private final List<Handoff> outbox = new ArrayList<>();
  private final @Nullable RouterListener listener;
  private final ArrayDeque<Unreachable> unreachable = new ArrayDeque<>(0);
  private final LinkPlan links;
  private final int interfaces;
  private final boolean reportsRetries;
  private final boolean clearsQueue;
  private long now;

  RouterNode(RouterWorld world, RouterData data) {
    this.world = world;
    this.data = data;
    this.links = world.scenario().links();
    this.interfaces = links.wiresAt(data.id).size() + (links.hasRadio(data.id) ? 1 : 0);
    this.reportsRetries = data.protocol.watchesRetries();
    this.clearsQueue =
        world.scenario().routing().linkLayerNotification()
            && data.protocol.clearsQueueOnLinkFailure();
    this.listener = world.listener();
  }

  void setNow(long time) {
    now = time;
  }

  /** The protocol is in the middle of a call, so it is told of this afterwards. */
  void unreachable(int neighbour, Packet packet) {
    unreachable.add(new Unreachable(neighbour, packet));
  }

  @Nullable Unreachable nextUnreachable() {
    return unreachable.poll();
  }

  List<Handoff> takeHandoffs() {
    if (outbox.isEmpty()) {
      return List.of();
    }
    List<Handoff> handoffs = List.copyOf(outbox);
    outbox.clear();
    return handoffs;
  }

  void note(DatagramEvent.Kind kind, Datagram datagram) {
    note(new DatagramEvent(kind, now, data.id, datagram, null));
  }

  private void note(DatagramEvent event) {
    data.tally.add(event);
    if (listener != null) {
      listener.noted(event);
    }
  }

  @Override
  public int id() {
    return data.id;
  }

  @Override
  public int networkSize() {
    return world.scenario().nodes();
  }

  @Override
  public String nameOf(int router) {
    return world.scenario().nodeNames().get(router);
  }

  @Override
  public long now() {
    return now;
  }

  @Override
  public RandomStream random() {
    return data.random;
  }

  @Override
  public void send(int nextHop, Packet packet) {
    handDown(nextHop, packet, false);
  }

  @Override
  public void sendWithReceipt(int nextHop, Packet packet) {
    handDown(nextHop, packet, true);
  }

  @Override
  public void deliver(Datagram datagram) {
    if (datagram.destination() != data.id) {
      throw new IllegalArgumentException(datagram + " is not for router " + data.id);
    }
    note(DatagramEvent.Kind.DELIVERED, datagram);
  }

  @Override
  public long bitsPerSecond(int neighbour) {
    return world.rates().bitsPerSecond(data.id, neighbour, now);
  }

  @Override
  public boolean reportsAllLinks() {
    return links.isByContacts() || !links.hasRadio(data.id);
  }

  @Override
  public void drop(Datagram datagram, DropReason reason) {
    note(new DatagramEvent(DatagramEvent.Kind.DROPPED, now, data.id, datagram, reason));
  }

  @Override
  public void count(String counter) {
    data.tally.count(counter);
  }

  @Override
  public Geometry geometry() {
    return world.geometry();
  }

  private void handDown(int nextHop, Packet packet, boolean receipt) {
    if (nextHop < BROADCAST || nextHop >= networkSize() || nextHop == data.id) {
      throw new IllegalArgumentException(nextHop + " is no next hop for router " + data.id);
    }
    if (packet instanceof ControlPacket && packet.payloadBytes() > Packet.MAX_PAYLOAD_BYTES) {
      throw new IllegalArgumentException(
          "a payload of " + packet.payloadBytes() + " bytes does not fit a frame");
    }
    if (listener != null) {
      listener.handedDown(now, data.id, nextHop, packet);
    }
    if (packet instanceof ControlPacket control) {
      data.tally.addControl(control, nextHop == BROADCAST ? interfaces : 1);
    } else if (nextHop == BROADCAST) {
      drop((Datagram) packet, DatagramEvent.UNHEARD);
    }
    if (data.arp != null && isRadioUnicast(nextHop) && !data.arp.knows(nextHop)) {
      data.arp.resolve(this, nextHop, packet, receipt);
    } else {
      enqueue(nextHop, packet, receipt);
    }
  }

  private boolean isRadioUnicast(int nextHop) {
    return nextHop != BROADCAST
        && links.hasRadio(data.id)
        && !links.usesWire(data.id, nextHop, now);
  }

  /** Gives a packet to the station. */
  void enqueue(int nextHop, Packet packet, boolean receipt) {
    boolean watched = nextHop != BROADCAST && !(packet instanceof ArpMessage);
    outbox.add(
        new Handoff(
            now + world.scenario().hostLatency(),
            data.handoffs++,
            nextHop,
            packet,
            packet.fingerprint(),
            receipt,
            watched && reportsRetries,
            watched && clearsQueue));
  }
}

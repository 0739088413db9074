package org.hopsim.node;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import org.hopsim.api.ArpMessage;
import org.hopsim.api.ControlPacket;
import org.hopsim.api.Datagram;
import org.hopsim.api.DropReason;
import org.hopsim.api.Node;
import org.hopsim.api.Packet;
import org.hopsim.api.Protocol;
import org.hopsim.api.Reception;
import org.hopsim.api.Time;
import org.hopsim.channel.cell.RouterState;
import org.hopsim.channel.link.LinkPlan;
import org.hopsim.channel.mac.Handoff;
import org.hopsim.channel.mac.Indication;
import org.hopsim.channel.mobility.Trajectory;
import org.hopsim.node.ledger.DatagramEvent;
import org.hopsim.node.ledger.StoredChange;
import org.hopsim.node.ledger.Tally;
import org.hopsim.node.traffic.Source;
import org.jspecify.annotations.Nullable;

/**
 * One node above its radio: IP forwarding around a protocol, traffic sources and the power switch.
 * Of events at the same moment, indications come first, then the switch, link reports, the
 * protocol's deadline and new datagrams.
 */
public final class Router {
  private final RouterData data;
  private final RouterNode node;
  private final RouterSettings settings;
  private final Trajectory trajectory;
  private final Protocol protocol;
  private final LinkPlan links;
  private final double noiseWatts;
  private final @Nullable RouterListener listener;
  private final StoredChange.Tracker stored = new StoredChange.Tracker();
  private boolean calledSinceReport = true;

  /** The state of a router at the start of the run. */
  public static RouterState initialState(RouterWorld world, int id) {
    return new RouterData(id, world);
  }

  /** A router that goes on from the given state, and changes it. */
  public Router(RouterWorld world, RouterState state) {
    this.data = (RouterData) state;
    this.node = new RouterNode(world, data);
    this.settings = world.scenario().routing();
    this.trajectory = world.scenario().trajectories().get(data.id);
    this.protocol = data.protocol;
    this.links = world.scenario().links();
    this.noiseWatts = world.scenario().radio().errors().noiseWatts();
    this.listener = world.listener();
    if (listener != null) {
      listener.started(this);
    }
  }

  public int id() {
    return data.id;
  }

  /** Not a copy. */
  public RouterState state() {
    return data;
  }

  /** When {@link #wake} must be called. */
  public long nextEvent() {
    return Math.min(
        Math.min(Math.min(data.nextSwitch, data.announcementTime), data.nextLinkReport),
        Math.min(data.protocolDeadline, nextDatagram()));
  }

  /** Handles the indications, which are in time order, and its own events before the given time. */
  public void run(List<Indication> indications, long until) {
    for (int i = 0; i < indications.size(); i++) {
      wakeBefore(indications.get(i).time());
      indicate(indications.get(i));
    }
    wakeBefore(until);
  }

  /** What the router has handed down since this was last called. */
  public List<Handoff> takeHandoffs() {
    return node.takeHandoffs();
  }

  /** What it has counted since this was last called, and the datagrams that it holds. */
  public Tally report() {
    Tally tally = data.tally;
    data.tally = new Tally();
    if (calledSinceReport) {
      tally.setStored(stored.change(data.id, protocol.held()));
      calledSinceReport = false;
    }
    data.deferred.forEach(tally::addHeld);
    if (data.arp != null) {
      data.arp.held().forEach(tally::addHeld);
    }
    return tally;
  }

  /** Looks at the protocol as of a time up to which the router has run. */
  public <T> T inspect(long now, BiFunction<Protocol, Node, T> question) {
    node.setNow(now);
    return question.apply(protocol, node);
  }

  public void indicate(Indication indication) {
    node.setNow(indication.time());
    if (listener != null) {
      listener.indicated(data.id, indication);
    }
    Packet packet = indication.packet();
    if (!data.on || indication.kind() == Indication.Kind.SWITCHED_OFF) {
      if (packet instanceof Datagram datagram) {
        node.drop(datagram, DropReason.ROUTER_OFF);
      }
      return;
    }
    if (packet instanceof ArpMessage message) {
      if (indication.kind() == Indication.Kind.RECEIVED) {
        requireNonNull(data.arp).receive(node, message);
        readDeadline();
      }
      return;
    }
    switch (indication.kind()) {
      case RECEIVED -> receive(indication);
      case ATTEMPTS -> protocol.unicastEnded(node, indication.peer(), indication.failedAttempts());
      case SENT -> protocol.sent(node, indication.peer(), packet);
      case RETRY_LIMIT -> linkFailed(indication.peer(), packet, DropReason.RETRY_LIMIT);
      case CLEARED -> protocol.sendFailed(node, indication.peer(), packet, DropReason.LINK_LOST);
      case LINK_DOWN -> linkFailed(indication.peer(), packet, DropReason.LINK_DOWN);
      case LOST -> {
        if (packet instanceof Datagram datagram) {
          node.drop(datagram, DropReason.FRAME_LOST);
        }
      }
      default -> protocol.sendFailed(node, indication.peer(), packet, DropReason.QUEUE_FULL);
    }
    readDeadline();
  }

  /** Handles one of its own events, which is due now. */
  public void wake(long now) {
    node.setNow(now);
    if (data.announcementTime <= now) {
      announceShutdown(now);
    } else if (data.nextSwitch <= now) {
      switchOver(now);
    } else if (data.nextLinkReport <= now) {
      data.nextLinkReport = LinkReports.nextAfter(links, data.id, now);
      LinkReports.reportChanges(links, node, protocol);
      readDeadline();
    } else if (data.arp != null && data.arp.deadline() <= now) {
      data.arp.expire(node);
      readDeadline();
    } else if (data.protocolDeadline <= now) {
      protocol.wake(node);
      if (protocol.nextDeadline() <= now) {
        throw new IllegalStateException("the protocol's deadline is still due after wake()");
      }
      readDeadline();
    } else {
      originate(takeDueDatagram());
    }
  }

  /** Takes a new datagram at the time of its making. */
  public void originate(Datagram datagram) {
    node.setNow(datagram.createdAt());
    if (!data.on && settings.streamsWhileOff() == RouterSettings.StreamsWhileOff.PAUSE) {
      return;
    }
    node.note(DatagramEvent.Kind.SENT, datagram);
    if (data.on) {
      protocol.forward(node, datagram);
      readDeadline();
    } else if (settings.streamsWhileOff() == RouterSettings.StreamsWhileOff.DEFER) {
      data.deferred.add(datagram);
    } else {
      node.drop(datagram, DropReason.SOURCE_OFF);
    }
  }

  public void announceShutdown(long now) {
    node.setNow(now);
    data.announcementTime = Time.NEVER;
    protocol.announceShutdown(node);
    readDeadline();
  }

  /** Switches the router on if it is off, and off if it is on. */
  public void switchOver(long now) {
    node.setNow(now);
    data.on = !data.on;
    data.nextSwitch = trajectory.nextSwitchAfter(now);
    if (data.on) {
      if (settings.shutdownNotice() > 0 && data.nextSwitch != Time.NEVER) {
        data.announcementTime = Math.max(now, data.nextSwitch - settings.shutdownNotice());
      }
      protocol.start(node);
      if (protocol.watchesLinks()) {
        data.nextLinkReport = LinkReports.nextAfter(links, data.id, now);
        LinkReports.reportAll(links, node, protocol);
      }
      data.deferred.forEach(datagram -> protocol.forward(node, datagram));
      data.deferred.clear();
    } else {
      data.nextLinkReport = Time.NEVER;
      protocol.stop(node);
      if (data.arp != null) {
        data.arp.clear(node);
      }
      if (!settings.keepsTablesWhileOff()) {
        protocol.forgetTables();
      }
    }
    readDeadline();
  }

  private void wakeBefore(long time) {
    for (long next = nextEvent(); next < time; next = nextEvent()) {
      wake(next);
    }
  }

  private void receive(Indication indication) {
    Reception reception =
        new Reception(
            indication.peer(),
            indication.watts(),
            indication.bitsPerSecond(),
            indication.watts() / noiseWatts,
            indication.queuedAt());
    if (indication.packet() instanceof ControlPacket control) {
      protocol.receive(node, control, reception);
      return;
    }
    Datagram datagram =
        HopQuality.note(((Datagram) indication.packet()).afterHop(), reception, node, links);
    protocol.datagramArrived(node, datagram, reception);
    if (protocol.intercept(node, datagram, reception)) {
      return;
    }
    if (datagram.destination() == data.id) {
      node.deliver(datagram);
    } else if (datagram.hops() >= settings.timeToLive()) {
      node.drop(datagram, DropReason.TTL_EXPIRED);
    } else {
      protocol.forward(node, datagram);
    }
  }

  private void linkFailed(int neighbour, Packet packet, DropReason reason) {
    if (settings.linkLayerNotification()) {
      protocol.linkFailed(node, neighbour);
    }
    protocol.sendFailed(node, neighbour, packet, reason);
  }

  /** Ends every call of the protocol. */
  private void readDeadline() {
    calledSinceReport = true;
    long arpDeadline = data.arp == null ? Time.NEVER : settle(data.arp);
    data.protocolDeadline =
        data.on ? Math.min(arpDeadline, Math.max(node.now(), protocol.nextDeadline())) : Time.NEVER;
  }

  /** Tells the protocol what ARP has given up on, and returns ARP's own deadline. */
  private long settle(ArpTable arp) {
    for (RouterNode.Unreachable lost = node.nextUnreachable();
        lost != null;
        lost = node.nextUnreachable()) {
      linkFailed(lost.neighbour(), lost.packet(), DropReason.ARP);
    }
    return arp.deadline();
  }

  private long nextDatagram() {
    return data.sources.isEmpty() ? Time.NEVER : data.sources.get(0).due();
  }

  private Datagram takeDueDatagram() {
    List<Source> sources = data.sources;
    Source source = sources.get(0);
    Datagram datagram = source.emit();
    if (source.due() == Time.NEVER) {
      sources.remove(0);
      return datagram;
    }
    for (int i = 1; i < sources.size() && sources.get(i).due() <= source.due(); i++) {
      Collections.swap(sources, i - 1, i);
    }
    return datagram;
  }
}

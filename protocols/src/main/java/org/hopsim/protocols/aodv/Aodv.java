package org.hopsim.protocols.aodv;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hopsim.api.ControlPacket;
import org.hopsim.api.Datagram;
import org.hopsim.api.DropReason;
import org.hopsim.api.Node;
import org.hopsim.api.Packet;
import org.hopsim.api.Protocol;
import org.hopsim.api.Reception;
import org.hopsim.api.Table;
import org.hopsim.api.Time;
import org.hopsim.protocols.wire.rfc3561.ReplyAck;
import org.hopsim.protocols.wire.rfc3561.RouteError;
import org.hopsim.protocols.wire.rfc3561.RouteReply;
import org.hopsim.protocols.wire.rfc3561.RouteRequest;

/** AODV at one router: it forwards datagrams, and hands messages and timers to its parts. */
final class Aodv implements Protocol {
  private static final DropReason LOOP = new DropReason("loop");

  private final AodvFactory settings;
  private final PathScheme scheme;
  private final RouteTable routes;
  private final Speaker speaker;
  private final Neighbours neighbours;
  private final RouteErrors errors;
  private final Discoveries discoveries;
  private final Responder responder;
  private boolean tablesLost;

  /** Whether the coming {@link #sendFailed} was notified. If not, AODV must learn nothing by it. */
  private boolean failureNotified;

  Aodv(AodvFactory settings, PathScheme scheme) {
    this.scheme = scheme;
    this.settings = settings;
    routes = new RouteTable(settings.lifetimes().deletePeriod(), scheme);
    speaker = new Speaker(settings);
    neighbours = new Neighbours(settings);
    errors = new RouteErrors(settings, routes, speaker);
    discoveries = new Discoveries(settings, routes, speaker, errors, scheme);
    responder = new Responder(settings, routes, speaker, neighbours, scheme);
  }

  RouteTable routes() {
    return routes;
  }

  @Override
  public void start(Node node) {
    speaker.start(node);
    if (tablesLost && settings.rebootWait()) {
      speaker.keepQuiet(node);
    }
    tablesLost = false;
  }

  @Override
  public void receive(Node node, ControlPacket packet, Reception reception) {
    int sender = reception.sender();
    long now = node.now();
    scheme.measure(node, packet, reception);
    neighbours.heard(sender, now);
    if (packet instanceof RouteRequest request && !neighbours.isBlacklisted(sender, now)) {
      routes.heard(sender, now, settings.lifetimes().activeRoute());
      responder.receive(node, request, sender);
    } else if (packet instanceof RouteReply reply) {
      receiveReply(node, reply, sender);
    } else if (packet instanceof RouteError error) {
      errors.receive(node, error, sender);
    } else if (packet instanceof ReplyAck) {
      neighbours.acknowledged(sender);
    }
    for (Datagram datagram : discoveries.takeRoutable(node)) {
      forward(node, datagram);
    }
  }

  /** Section 6.2, for the way back. */
  @Override
  public void datagramArrived(Node node, Datagram datagram, Reception reception) {
    int previousHop = reception.sender();
    long now = node.now();
    scheme.measure(node, datagram, reception);
    neighbours.heard(previousHop, now);
    speaker.noteActivity(node);
    routes.used(previousHop, previousHop, now, settings.lifetimes().activeRoute());
    routes.used(datagram.source(), previousHop, now, settings.lifetimes().activeRoute());
    if (datagram.destination() != node.id()) {
      routes.findOrAdd(datagram.destination(), now).addPrecursor(previousHop);
    }
  }

  @Override
  public boolean intercept(Node node, Datagram datagram, Reception reception) {
    boolean looped = datagram.destination() != node.id() && scheme.hasLooped(node, datagram);
    if (looped) {
      node.drop(datagram, LOOP);
    }
    return looped;
  }

  @Override
  public void forward(Node node, Datagram datagram) {
    boolean refused = datagram.source() != node.id() && speaker.isQuiet(node.now());
    if (refused) {
      speaker.keepQuiet(node);
    } else if (sendOrHold(node, datagram)) {
      return;
    }
    // Section 6.11, case (ii).
    RouteEntry entry = routes.findOrAdd(datagram.destination(), node.now());
    if (!entry.valid) {
      entry.keepUntil(node.now() + settings.lifetimes().deletePeriod());
    }
    errors.report(node, List.of(entry), false);
    node.drop(datagram, DropReason.NO_ROUTE);
  }

  @Override
  public long nextDeadline() {
    return Math.min(speaker.deadline(), Math.min(neighbours.deadline(), discoveries.deadline()));
  }

  @Override
  public void wake(Node node) {
    neighbours.blacklistUnacknowledged(node.now());
    for (int neighbour : neighbours.takeLost(node.now())) {
      errors.linkBroke(node, neighbour);
    }
    discoveries.wake(node);
    speaker.wake(node);
  }

  @Override
  public void linkFailed(Node node, int neighbour) {
    failureNotified = true;
    neighbours.forget(neighbour);
    errors.linkBroke(node, neighbour);
  }

  @Override
  public boolean clearsQueueOnLinkFailure() {
    return true;
  }

  @Override
  public void sendFailed(Node node, int nextHop, Packet packet, DropReason reason) {
    boolean notified = failureNotified;
    failureNotified = false;
    if (packet instanceof Datagram datagram) {
      boolean another =
          reason.equals(DropReason.LINK_LOST) || (notified && settings.repair().maxHops() > 0);
      if (!another || !sendOrHold(node, datagram)) {
        node.drop(datagram, reason);
      }
    } else if (notified && packet instanceof RouteReply) {
      neighbours.blacklist(nextHop, node.now());
    }
  }

  @Override
  public void stop(Node node) {
    discoveries.stop(node);
    neighbours.stop();
  }

  @Override
  public void forgetTables() {
    routes.clear();
    neighbours.clear();
    responder.clear();
    scheme.forget();
    tablesLost = true;
  }

  @Override
  public List<Datagram> held() {
    return discoveries.held();
  }

  @Override
  public List<Table> tables(Node node) {
    List<RouteEntry> all = routes.all(node.now());
    List<List<String>> rows = all.stream().map(route -> row(node, route)).toList();
    List<String> columns =
        List.of("destination", "next hop", "hops", "sequence", "state", "precursors", "until");
    return Stream.concat(
            Stream.of(new Table("routes", columns, rows)), scheme.tables(node, all).stream())
        .toList();
  }

  private static List<String> row(Node node, RouteEntry route) {
    return List.of(
        node.nameOf(route.destination),
        route.valid ? node.nameOf(route.nextHop) : "-",
        route.hops > 0 ? String.valueOf(route.hops) : "-",
        route.hasSequence ? Integer.toUnsignedString(route.sequence) : "-",
        route.valid ? "valid" : "invalid",
        route
            .precursors
            .intStream()
            .sorted()
            .mapToObj(node::nameOf)
            .collect(Collectors.joining(" ")),
        Time.format(route.lifetime));
  }

  private void receiveReply(Node node, RouteReply reply, int sender) {
    long now = node.now();
    if (reply.isHello()) {
      long lifetime = reply.lifetimeMillis() * Time.MILLISECOND;
      routes.heard(sender, now, lifetime);
      routes.offer(sender, reply.destinationSequence(), sender, 1, now, lifetime);
      neighbours.watch(sender, now);
    } else {
      routes.heard(sender, now, settings.lifetimes().activeRoute());
      responder.receive(node, reply, sender);
    }
  }

  private boolean sendOrHold(Node node, Datagram datagram) {
    long now = node.now();
    RouteEntry route = routes.valid(datagram.destination(), now);
    if (route == null) {
      return discoveries.hold(node, datagram);
    }
    scheme.chooseForDatagram(route, datagram.qos());
    route.keepUntil(now + settings.lifetimes().activeRoute());
    routes.used(route.nextHop, route.nextHop, now, settings.lifetimes().activeRoute());
    neighbours.watch(route.nextHop, now);
    speaker.noteActivity(node);
    node.send(route.nextHop, datagram);
    return true;
  }
}

package org.hopsim.protocols.aodv;

import java.util.ArrayList;
import java.util.List;
import org.hopsim.api.Datagram;
import org.hopsim.api.DropReason;
import org.hopsim.api.Node;
import org.hopsim.protocols.aodv.AodvFactory.Search;
import org.hopsim.protocols.wire.Ipv4;
import org.hopsim.protocols.wire.rfc3561.RouteRequest;
import org.jspecify.annotations.Nullable;

/** The searches that this router has begun (sections 6.3, 6.4 and 6.12), and their datagrams. */
final class Discoveries {
  private static final DropReason NOT_FOUND = new DropReason("discovery_failed");
  private static final DropReason NOT_REPAIRED = new DropReason("repair_failed");

  private static final class Discovery {
    int destination;

    /** The length of the route under repair; 0 if this is no repair. */
    int brokenHops;

    /** Of the next request. */
    int ttl;

    int networkWideRequests;
    boolean exhausted;
    long due;
  }

  private final AodvFactory settings;
  private final RouteTable routes;
  private final Speaker speaker;
  private final RouteErrors errors;
  private final PathScheme scheme;
  private final RateLimit limit;
  private final WaitingDatagrams waiting;

  /** Oldest first, which is the order in which they get their turn under the rate limit. */
  private final ArrayList<Discovery> running = new ArrayList<>();

  Discoveries(
      AodvFactory settings,
      RouteTable routes,
      Speaker speaker,
      RouteErrors errors,
      PathScheme scheme) {
    this.scheme = scheme;
    this.settings = settings;
    this.routes = routes;
    this.speaker = speaker;
    this.errors = errors;
    limit = new RateLimit(settings.requestsPerSecond());
    waiting = new WaitingDatagrams(settings.bufferSize(), settings.bufferTime());
  }

  /** Keeps a datagram that has no route, if it is our own or its route can be repaired. */
  boolean hold(Node node, Datagram datagram) {
    Discovery discovery = searchFor(datagram.destination());
    RouteEntry entry = routes.findOrAdd(datagram.destination(), node.now());
    if (datagram.source() == node.id()) {
      if (discovery == null) {
        discover(node, entry);
      }
    } else if (entry.repairableUntil > node.now()) {
      int ttl = Math.max(entry.hops, (datagram.hops() + 1) / 2) + settings.repair().addedTtl();
      node.count("repairs_begun");
      begin(node, entry, ttl).brokenHops = entry.hops;
    } else if (discovery == null || discovery.brokenHops == 0) {
      return false;
    }
    waiting.add(node, datagram);
    return true;
  }

  /** Ends the searches whose destinations now have a route, and returns their datagrams. */
  List<Datagram> takeRoutable(Node node) {
    if (running.isEmpty()) {
      return List.of();
    }
    List<Datagram> routable = new ArrayList<>();
    for (Discovery discovery : List.copyOf(running)) {
      RouteEntry route = routes.valid(discovery.destination, node.now());
      if (route != null) {
        running.remove(discovery);
        if (discovery.brokenHops > 0 && route.hops > discovery.brokenHops) {
          errors.report(node, List.of(route), true);
        }
        routable.addAll(waiting.take(datagram -> datagram.destination() == route.destination));
      }
    }
    return routable;
  }

  long deadline() {
    long deadline = waiting.deadline();
    for (int i = 0; i < running.size(); i++) {
      deadline = Math.min(deadline, running.get(i).due);
    }
    return deadline;
  }

  void wake(Node node) {
    waiting.dropExpired(node);
    // A failed repair may add a search, which is due at once.
    for (Discovery next = firstDue(node.now()); next != null; next = firstDue(node.now())) {
      if (next.exhausted) {
        giveUp(node, next);
      } else if (speaker.isQuiet(node.now())) {
        next.due = speaker.quietUntil();
      } else if (limit.admits(node.now())) {
        request(node, next);
      } else {
        next.due = limit.nextRoom();
      }
    }
  }

  List<Datagram> held() {
    return waiting.all();
  }

  void stop(Node node) {
    running.clear();
    waiting.take(datagram -> true).forEach(datagram -> node.drop(datagram, DropReason.ROUTER_OFF));
  }

  private @Nullable Discovery searchFor(int destination) {
    return running.stream()
        .filter(search -> search.destination == destination)
        .findFirst()
        .orElse(null);
  }

  private @Nullable Discovery firstDue(long now) {
    for (int i = 0; i < running.size(); i++) {
      if (running.get(i).due <= now) {
        return running.get(i);
      }
    }
    return null;
  }

  private void discover(Node node, RouteEntry entry) {
    Search search = settings.search();
    node.count("discoveries_begun");
    begin(node, entry, entry.hops == 0 ? search.ttlStart() : entry.hops + search.ttlIncrement());
  }

  private Discovery begin(Node node, RouteEntry entry, int ttl) {
    Discovery discovery = new Discovery();
    discovery.destination = entry.destination;
    discovery.ttl = Math.min(ttl, settings.search().diameter());
    discovery.due = node.now();
    entry.repairableUntil = 0;
    running.add(discovery);
    return discovery;
  }

  private void request(Node node, Discovery discovery) {
    Search search = settings.search();
    RouteEntry entry = routes.findOrAdd(discovery.destination, node.now());
    speaker.requestId++;
    speaker.sequence++;
    RouteRequest request =
        new RouteRequest(
            discovery.ttl,
            settings.requestFlags() | RouteRequest.UNKNOWN_SEQUENCE,
            0,
            speaker.requestId,
            Ipv4.addressOf(entry.destination),
            0,
            Ipv4.addressOf(node.id()),
            speaker.sequence,
            scheme.ask(waiting.qosOfFirstFor(entry.destination)));
    speaker.broadcast(
        node, entry.hasSequence ? request.askingFor(entry.sequence) : request, "rreq_sent");

    if (discovery.brokenHops > 0 || discovery.ttl < search.diameter()) {
      discovery.due = node.now() + search.ringTraversal(discovery.ttl);
      discovery.exhausted = discovery.brokenHops > 0;
      int wider = discovery.ttl + search.ttlIncrement();
      discovery.ttl =
          wider > search.ttlThreshold() ? search.diameter() : Math.min(wider, search.diameter());
    } else {
      discovery.due = node.now() + (search.netTraversal() << discovery.networkWideRequests);
      discovery.networkWideRequests++;
      discovery.exhausted = discovery.networkWideRequests > search.retries();
    }
    entry.keepUntil(discovery.due + search.pathDiscovery());
  }

  private void giveUp(Node node, Discovery discovery) {
    running.remove(discovery);
    int destination = discovery.destination;
    if (discovery.brokenHops == 0) {
      node.count("discoveries_failed");
      waiting
          .take(datagram -> datagram.destination() == destination)
          .forEach(datagram -> node.drop(datagram, NOT_FOUND));
      return;
    }
    node.count("repairs_failed");
    RouteEntry entry = routes.findOrAdd(destination, node.now());
    errors.report(node, List.of(entry), false);
    waiting
        .take(datagram -> datagram.destination() == destination && datagram.source() != node.id())
        .forEach(datagram -> node.drop(datagram, NOT_REPAIRED));
    if (waiting.all().stream().anyMatch(datagram -> datagram.destination() == destination)) {
      discover(node, entry);
    }
  }
}

package org.hopsim.protocols.aodv;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.hopsim.api.Node;
import org.hopsim.protocols.wire.Ipv4;
import org.hopsim.protocols.wire.rfc3561.RouteError;
import org.hopsim.protocols.wire.rfc3561.RouteError.Unreachable;

/** Invalidates broken routes and tells their precursors (section 6.11). */
final class RouteErrors {
  /** A RERR has no flag for a sequence number that its sender does not know. */
  private static final int UNKNOWN = 0;

  private final AodvFactory settings;
  private final RouteTable routes;
  private final Speaker speaker;
  private final RateLimit limit;

  RouteErrors(AodvFactory settings, RouteTable routes, Speaker speaker) {
    this.settings = settings;
    this.routes = routes;
    this.speaker = speaker;
    limit = new RateLimit(settings.errorsPerSecond());
  }

  /** Case (i). A route that may be repaired is reported only if its repair fails. */
  void linkBroke(Node node, int neighbour) {
    List<RouteEntry> lost = new ArrayList<>();
    for (RouteEntry route : routes.through(neighbour, node.now())) {
      route.precursors.rem(neighbour);
      if (failsOver(node, route, neighbour)) {
        continue;
      }
      if (route.hops <= settings.repair().maxHops()) {
        route.repairableUntil = route.lifetime;
      } else {
        lost.add(route);
      }
      route.invalidate(node.now() + settings.lifetimes().deletePeriod());
    }
    report(node, lost, false);
  }

  /** Case (iii). */
  void receive(Node node, RouteError error, int sender) {
    List<RouteEntry> affected = new ArrayList<>();
    for (Unreachable lost : error.unreachable()) {
      RouteEntry route = routes.valid(Ipv4.routerOf(lost.destination()), node.now());
      if (route == null
          || !route.leadsThrough(sender)
          || (!error.noDelete() && failsOver(node, route, sender))) {
        continue;
      }
      affected.add(route);
      if (!error.noDelete()) {
        route.invalidate(node.now() + settings.lifetimes().deletePeriod());
        // Copying an older number, as the RFC's wording has it, would allow loops.
        if (lost.sequence() != UNKNOWN) {
          route.sequence = Sequence32.newest(route.sequence, lost.sequence());
        }
      }
    }
    if (!speaker.isQuiet(node.now())) {
      report(node, affected, error.noDelete());
    }
  }

  /** Sends a RERR for those of the routes that have precursors. */
  void report(Node node, List<RouteEntry> affected, boolean noDelete) {
    List<RouteEntry> used = affected.stream().filter(route -> !route.precursors.isEmpty()).toList();
    for (int from = 0; from < used.size(); from += RouteError.MAX_DESTINATIONS) {
      int to = Math.min(used.size(), from + RouteError.MAX_DESTINATIONS);
      send(node, used.subList(from, to), noDelete);
    }
  }

  /** A route that has another path needs no RERR. */
  private static boolean failsOver(Node node, RouteEntry route, int neighbour) {
    boolean survives = route.doWithout(neighbour);
    if (survives) {
      node.count("failovers");
    }
    return survives;
  }

  private void send(Node node, List<RouteEntry> affected, boolean noDelete) {
    if (!limit.admits(node.now())) {
      node.count("rerr_suppressed");
      return;
    }
    TreeSet<Integer> receivers = new TreeSet<>();
    List<Unreachable> unreachable = new ArrayList<>();
    for (RouteEntry route : affected) {
      receivers.addAll(route.precursors);
      unreachable.add(
          new Unreachable(
              Ipv4.addressOf(route.destination), route.hasSequence ? route.sequence : UNKNOWN));
      if (!noDelete) {
        route.precursors.clear();
      }
    }
    RouteError error = new RouteError(noDelete, unreachable);
    if (receivers.size() > 1 || speaker.isQuiet(node.now())) {
      speaker.broadcast(node, error, "rerr_sent");
    } else {
      node.send(receivers.first(), error);
      node.count("rerr_sent");
    }
  }
}

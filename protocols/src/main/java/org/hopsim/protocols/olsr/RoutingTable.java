package org.hopsim.protocols.olsr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.hopsim.api.Route;
import org.hopsim.api.Time;
import org.hopsim.protocols.wire.Ipv4;
import org.hopsim.protocols.wire.rfc3626.TcBody;
import org.jspecify.annotations.Nullable;

/**
 * The routes of RFC 3626 section 10, by the two passes of the buffer zone paper's table 2. Where
 * every link is safe, only steps 2, 3.1 and 4 add anything, and they are the RFC's own procedure.
 * The table is worked out when a route is asked for and its inputs have changed.
 */
final class RoutingTable {
  /** Section 10, step 3.2. The sort is stable, so the lowest address comes first among equals. */
  private static final Comparator<LinkTuple> PREFERRED_FIRST =
      (a, b) ->
          a.willingness != b.willingness
              ? Integer.compare(b.willingness, a.willingness)
              : Boolean.compare(b.selector, a.selector);

  private final int self;
  private final LinkSet links;
  private final TopologySet topology;
  private final int[] nextHops;

  /** 0 where there is no route. */
  private final int[] hops;

  /** The destinations two or more hops away, in the order in which they were found. */
  private final int[] remote;

  private int remoteCount;
  private long version = -1;

  /** The earliest expiry among the topology tuples that were looked at. */
  private long validUntil;

  RoutingTable(int self, int networkSize, LinkSet links, TopologySet topology) {
    this.self = self;
    this.links = links;
    this.topology = topology;
    nextHops = new int[networkSize];
    hops = new int[networkSize];
    remote = new int[networkSize];
  }

  @Nullable Route route(int destination, long now) {
    refresh(now);
    int distance = hops[destination];
    return distance == 0 ? null : new Route(nextHops[destination], distance, distance);
  }

  long stableUntil(long now) {
    refresh(now);
    return Math.min(validUntil, links.nextTimeout());
  }

  private void refresh(long now) {
    long inputs = links.version() + topology.version();
    if (inputs != version || now >= validUntil) {
      version = inputs;
      calculate(now);
    }
  }

  private void calculate(long now) {
    Arrays.fill(hops, 0);
    validUntil = Time.NEVER;
    remoteCount = 0;
    List<LinkTuple> safe = neighbours(true);
    List<LinkTuple> unsafe = neighbours(false);

    addDirect(safe); // Step 2.
    addTwoHop(safe, true); // Step 3.1.
    unsafe.removeIf(link -> hops[link.router] != 0);
    addDirect(unsafe); // Step 3.2: never through a relay that may have them unsafe too.
    addTwoHop(safe, false); // Step 3.3.
    addRemote(now); // Step 4.

    addTwoHop(unsafe, true); // Step 3.1 of the second pass.
    addTwoHop(unsafe, false); // Step 3.4.
    addRemote(now); // Step 4.
  }

  private List<LinkTuple> neighbours(boolean safe) {
    List<LinkTuple> chosen = new ArrayList<>();
    for (LinkTuple link : links.links()) {
      if (link.symmetric && link.safe == safe) {
        chosen.add(link);
      }
    }
    chosen.sort(PREFERRED_FIRST);
    return chosen;
  }

  private void addDirect(List<LinkTuple> neighbours) {
    for (LinkTuple link : neighbours) {
      nextHops[link.router] = link.router;
      hops[link.router] = 1;
    }
  }

  private void addTwoHop(List<LinkTuple> relays, boolean safeForRelay) {
    for (LinkTuple relay : relays) {
      for (int i = 0; relay.relays() && i < relay.twoHop.size(); i++) {
        if (relay.twoHop.isSafe(i) == safeForRelay) {
          add(relay.twoHop.router(i), relay.router);
        }
      }
    }
  }

  /** Goes outwards from the destinations that this pass has found two hops away. */
  private void addRemote(long now) {
    for (int next = 0; next < remoteCount; next++) {
      int last = remote[next];
      LinkTuple neighbour = hops[last] == 2 ? links.linkTo(last) : null;
      if (neighbour != null && neighbour.symmetric) {
        // Section 10 takes a neighbour's links from its HELLOs, never from its TCs. Doing the same
        // for one that is reached through a relay keeps the reachable routers the same.
        for (int i = 0; neighbour.relays() && i < neighbour.twoHop.size(); i++) {
          add(neighbour.twoHop.router(i), last);
        }
      } else {
        addAdvertised(last, now);
      }
    }
    remoteCount = 0;
  }

  private void addAdvertised(int last, long now) {
    TcBody tuples = topology.of(last, now);
    if (tuples != null) {
      validUntil = Math.min(validUntil, topology.expiry(last));
      for (int i = 0; i < tuples.neighbours().size(); i++) {
        add(Ipv4.routerOf(tuples.neighbours().get(i)), last);
      }
    }
  }

  /** A route that is in the table is never replaced, not even by a shorter one. */
  private void add(int destination, int last) {
    if (hops[destination] == 0 && destination != self) {
      nextHops[destination] = nextHops[last];
      hops[destination] = hops[last] + 1;
      remote[remoteCount++] = destination;
    }
  }
}

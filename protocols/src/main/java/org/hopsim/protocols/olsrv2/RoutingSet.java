package org.hopsim.protocols.olsrv2;

import static java.util.Objects.requireNonNull;

import org.hopsim.api.Route;
import org.hopsim.protocols.common.Adjacency;
import org.hopsim.protocols.common.NeighbourGraph;
import org.hopsim.protocols.common.RouteGraph;
import org.hopsim.protocols.nhdp.Link;
import org.hopsim.protocols.nhdp.Neighbourhood;
import org.jspecify.annotations.Nullable;

/** The routes of RFC 7181 section 19, each worked out when it is asked for. */
final class RoutingSet {
  private final int self;
  private final int networkSize;
  private final Neighbourhood neighbourhood;
  private final RouteGraph graph;
  private long neighbourhoodVersion;

  // Answers by destination, with the version they hold for. Allocated by the first question.
  private @Nullable Route[] answers = new Route[0];
  private long[] answeredAt = new long[0];

  RoutingSet(int self, int networkSize, Neighbourhood neighbourhood, RouteGraph graph) {
    this.self = self;
    this.networkSize = networkSize;
    this.neighbourhood = neighbourhood;
    this.graph = graph;
  }

  @Nullable Route route(int destination) {
    if (answers.length == 0) {
      answers = new Route[networkSize];
      answeredAt = new long[networkSize];
    }
    if (neighbourhoodVersion != neighbourhood.graphVersion()) {
      neighbourhoodVersion = neighbourhood.graphVersion();
      graph.setLinks(self, ownLinks());
    }
    // At version 0 the graph is empty, so the initial nulls are right.
    if (answeredAt[destination] != graph.version()) {
      answeredAt[destination] = graph.version();
      Route backbone = graph.route(destination);
      answers[destination] = backbone != null ? backbone : overTwoHopTuple(destination);
    }
    return answers[destination];
  }

  private Adjacency ownLinks() {
    Adjacency.Builder links = new Adjacency.Builder();
    for (Link link : neighbourhood.links()) {
      if (link.isSymmetric()) {
        links.add(link.router(), link.outMetric());
      }
    }
    return links.build();
  }

  /** Section 19.1: a path that ends on a two-hop tuple is used only where there is no other. */
  private @Nullable Route overTwoHopTuple(int destination) {
    Route best = null;
    for (Link link : neighbourhood.links()) {
      boolean relays =
          link.isSymmetric() && link.willingness().routing() != NeighbourGraph.WILL_NEVER;
      int index = relays ? link.twoHop().indexOf(destination) : -1;
      if (index >= 0) {
        Route toRelay = requireNonNull(graph.route(link.router()));
        long metric = toRelay.metric() + link.twoHop().outMetric(index);
        Route route = new Route(toRelay.nextHop(), toRelay.hops() + 1, metric);
        best = best == null || isBetter(route, best) ? route : best;
      }
    }
    return best;
  }

  private static boolean isBetter(Route one, Route other) {
    if (one.metric() != other.metric()) {
      return one.metric() < other.metric();
    }
    return one.hops() != other.hops() ? one.hops() < other.hops() : one.nextHop() < other.nextHop();
  }
}

package org.hopsim.protocols.olsr;

import java.util.Arrays;
import org.hopsim.protocols.common.DuplicateSet;
import org.hopsim.protocols.common.NeighbourGraph;
import org.hopsim.protocols.zone.ZoneClassifier;
import org.hopsim.protocols.zone.ZoneSettings;
import org.jspecify.annotations.Nullable;

/** Everything that a router has learnt from others, and can forget on a restart. */
final class Repositories {
  final LinkSet links;
  final TopologySet topology;
  final DuplicateSet duplicates;

  /** Null without a zone. */
  final @Nullable ZoneClassifier zone;

  private final int self;
  private final int networkSize;
  private final int mprCoverage;
  private int[] mprs = new int[0];
  private long mprsVersion;

  /** Made by the first question, which most routers of a large network never get. */
  private @Nullable RoutingTable routes;

  Repositories(int self, int networkSize, OlsrFactory settings) {
    this.self = self;
    this.networkSize = networkSize;
    mprCoverage = settings.mprCoverage();
    links = new LinkSet(self, settings);
    topology = new TopologySet(networkSize);
    duplicates = new DuplicateSet(networkSize, settings.hold().duplicate());
    ZoneSettings zoning = settings.zone();
    zone = zoning == null ? null : new ZoneClassifier(zoning, settings.hold().neighbour());
  }

  RoutingTable routes() {
    if (routes == null) {
      routes = new RoutingTable(self, networkSize, links, topology);
    }
    return routes;
  }

  boolean isMpr(int router) {
    if (mprsVersion != links.version()) {
      mprsVersion = links.version();
      mprs = selectMprs();
    }
    return Arrays.binarySearch(mprs, router) >= 0;
  }

  /** With equal metrics, the heuristic of RFC 7181 is that of RFC 3626 section 8.3.1. */
  private int[] selectMprs() {
    NeighbourGraph graph = new NeighbourGraph();
    for (LinkTuple link : links.links()) {
      if (link.symmetric) {
        boolean always = link.willingness == OlsrFactory.WILL_ALWAYS;
        graph.addNeighbour(link.router, always ? NeighbourGraph.WILL_ALWAYS : link.willingness, 1);
        for (int i = 0; i < link.twoHop.size(); i++) {
          graph.addTwoHop(link.twoHop.router(i), 1);
        }
      }
    }
    return graph.selectMprs(mprCoverage);
  }
}

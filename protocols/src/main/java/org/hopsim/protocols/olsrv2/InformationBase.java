package org.hopsim.protocols.olsrv2;

import org.hopsim.protocols.common.DuplicateSet;
import org.hopsim.protocols.common.RouteGraph;
import org.hopsim.protocols.nhdp.Neighbourhood;

/** Everything that a router has learnt from others, and can forget on a restart. */
final class InformationBase {
  final Neighbourhood neighbourhood;
  final DuplicateSet duplicates;
  final RouteGraph graph;
  final Topology topology;
  final RoutingSet routes;

  InformationBase(int self, int networkSize, Olsrv2Factory settings) {
    neighbourhood = new Neighbourhood(self, networkSize, settings.nhdp());
    duplicates = new DuplicateSet(networkSize, settings.flooding().duplicateHoldTime());
    graph = new RouteGraph(self, networkSize);
    topology = new Topology(graph, networkSize);
    routes = new RoutingSet(self, networkSize, neighbourhood, graph);
  }

  /** It draws no random number and sends nothing, so that a mere question may call it. */
  void expire(long now) {
    neighbourhood.expire(now);
    topology.expire(now);
  }

  long nextTimeout() {
    return Math.min(neighbourhood.nextTimeout(), topology.nextTimeout());
  }
}

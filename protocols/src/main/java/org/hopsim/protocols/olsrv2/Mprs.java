package org.hopsim.protocols.olsrv2;

import java.util.Arrays;
import java.util.List;
import org.hopsim.protocols.common.NeighbourGraph;
import org.hopsim.protocols.nhdp.Link;

/** A router's flooding and routing MPRs (RFC 7181 section 18): a function of its links alone. */
final class Mprs {
  static final Mprs NONE = new Mprs(new int[0], new int[0]);

  private final int[] flooding;
  private final int[] routing;

  private Mprs(int[] flooding, int[] routing) {
    this.flooding = flooding;
    this.routing = routing;
  }

  static Mprs select(List<Link> links) {
    int[] flooding = floodingGraph(links).selectMprs();
    return new Mprs(flooding, graphsAgree(links) ? flooding : routingGraph(links).selectMprs());
  }

  boolean isFlooding(int router) {
    return Arrays.binarySearch(flooding, router) >= 0;
  }

  boolean isRouting(int router) {
    return Arrays.binarySearch(routing, router) >= 0;
  }

  boolean sameAs(Mprs other) {
    return Arrays.equals(flooding, other.flooding) && Arrays.equals(routing, other.routing);
  }

  /** Section 18.4, choice B: flooding ignores metrics. */
  private static NeighbourGraph floodingGraph(List<Link> links) {
    NeighbourGraph graph = new NeighbourGraph();
    for (Link link : links) {
      if (link.isSymmetric()) {
        graph.addNeighbour(link.router(), link.willingness().flooding(), 1);
        for (int i = 0; i < link.twoHop().size(); i++) {
          graph.addTwoHop(link.twoHop().router(i), 1);
        }
      }
    }
    return graph;
  }

  /**
   * Section 18.5. It names N2_out_metric for the second hop, but the paths to be kept lead towards
   * this router: only the incoming metric on both hops leaves every shortest path advertised.
   */
  private static NeighbourGraph routingGraph(List<Link> links) {
    NeighbourGraph graph = new NeighbourGraph();
    for (Link link : links) {
      if (link.isSymmetric()) {
        graph.addNeighbour(link.router(), link.willingness().routing(), link.inMetric());
        for (int i = 0; i < link.twoHop().size(); i++) {
          graph.addTwoHop(link.twoHop().router(i), link.twoHop().inMetric(i));
        }
      }
    }
    return graph;
  }

  /** True under the default settings, where one selection serves for both kinds. */
  private static boolean graphsAgree(List<Link> links) {
    boolean agree = true;
    for (Link link : links) {
      if (link.isSymmetric()) {
        agree &=
            link.inMetric() == 1 && link.willingness().flooding() == link.willingness().routing();
        for (int i = 0; agree && i < link.twoHop().size(); i++) {
          agree = link.twoHop().inMetric(i) == 1;
        }
      }
    }
    return agree;
  }
}

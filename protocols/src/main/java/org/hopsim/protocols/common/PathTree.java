package org.hopsim.protocols.common;

import java.util.Arrays;
import org.hopsim.api.Route;
import org.jspecify.annotations.Nullable;

/**
 * Dijkstra's algorithm from one router. Paths are ranked by metric, then hops, then the number of
 * the first hop, so the best is the same in whatever order it is found.
 */
public final class PathTree {
  /** A cost holds the metric above the hop count, so one comparison ranks both. */
  private static final int HOP_BITS = 20;

  private static final long UNREACHABLE = Long.MAX_VALUE;

  private final int source;
  private final long[] cost;
  private final int[] firstHop;
  private final int[] parent;
  private final RouterHeap frontier = new RouterHeap();

  public PathTree(int source, int networkSize) {
    this.source = source;
    cost = new long[networkSize];
    firstHop = new int[networkSize];
    parent = new int[networkSize];
  }

  public void rebuild(Adjacency[] graph) {
    Arrays.fill(cost, UNREACHABLE);
    cost[source] = 0;
    revisit(source);
    improve(graph);
  }

  /** Has the next {@link #improve} look at a router's links again. */
  void revisit(int router) {
    if (cost[router] != UNREACHABLE) {
      frontier.add(router, cost[router]);
    }
  }

  /** Lowers costs until no link offers a better path. It never raises one. */
  void improve(Adjacency[] graph) {
    while (!frontier.isEmpty()) {
      long queuedCost = frontier.leastCost();
      int from = frontier.removeLeast();
      if (queuedCost == cost[from]) {
        relax(from, graph[from]);
      }
    }
  }

  /** Whether every link of the recorded path is still there, at the metric it had. */
  boolean isIntact(int destination, Adjacency[] graph) {
    if (cost[destination] == UNREACHABLE) {
      return true;
    }
    for (int to = destination; to != source; to = parent[to]) {
      int from = parent[to];
      int metric = graph[from].metricTo(to);
      if (metric == Adjacency.NO_LINK
          || extend(cost[from], metric) != cost[to]
          || firstHopVia(from, to) != firstHop[to]) {
        return false;
      }
    }
    return true;
  }

  /** The router before this one on its path. */
  public int parentOf(int router) {
    return parent[router];
  }

  public @Nullable Route route(int destination) {
    long total = cost[destination];
    if (total == UNREACHABLE || destination == source) {
      return null;
    }
    return new Route(firstHop[destination], (int) total & ((1 << HOP_BITS) - 1), total >> HOP_BITS);
  }

  private void relax(int from, Adjacency links) {
    for (int i = 0; i < links.size(); i++) {
      int to = links.router(i);
      long offer = extend(cost[from], links.metric(i));
      if (offer < cost[to] || (offer == cost[to] && firstHopVia(from, to) < firstHop[to])) {
        cost[to] = offer;
        firstHop[to] = firstHopVia(from, to);
        parent[to] = from;
        frontier.add(to, offer);
      }
    }
  }

  private int firstHopVia(int from, int to) {
    return from == source ? to : firstHop[from];
  }

  private static long extend(long cost, int metric) {
    return cost + ((long) metric << HOP_BITS) + 1;
  }
}

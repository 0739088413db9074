package org.hopsim.node.geometry;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.hopsim.api.Route;
import org.jspecify.annotations.Nullable;

/** Paths of fewest hops in an undirected graph that does not change. */
public final class LinkGraph {
  private final IntFunction<int[]> neighbourFinder;
  private final int[] @Nullable [] neighbours;
  private final int[] @Nullable [] hopsTo;

  /** Each node's neighbours are asked for at most once, and only if a search comes by. */
  public LinkGraph(int nodes, IntFunction<int[]> neighbourFinder) {
    this.neighbourFinder = neighbourFinder;
    this.neighbours = new int[nodes][];
    this.hopsTo = new int[nodes][];
  }

  /** Of equal paths, the one through the lowest-numbered neighbour. */
  public @Nullable Route shortestPath(int from, int to) {
    if (hopsTo[to] == null) {
      hopsTo[to] = search(to);
    }
    int[] hops = hopsTo[to];
    if (hops[from] <= 0) {
      return null;
    }
    int nextHop = Integer.MAX_VALUE;
    for (int neighbour : neighboursOf(from)) {
      if (hops[neighbour] == hops[from] - 1) {
        nextHop = Math.min(nextHop, neighbour);
      }
    }
    return new Route(nextHop, hops[from], hops[from]);
  }

  private int[] search(int origin) {
    int[] hops = new int[neighbours.length];
    Arrays.fill(hops, -1);
    hops[origin] = 0;
    IntArrayList found = IntArrayList.of(origin);
    for (int i = 0; i < found.size(); i++) {
      int node = found.getInt(i);
      for (int neighbour : neighboursOf(node)) {
        if (hops[neighbour] < 0) {
          hops[neighbour] = hops[node] + 1;
          found.add(neighbour);
        }
      }
    }
    return hops;
  }

  private int[] neighboursOf(int node) {
    if (neighbours[node] == null) {
      neighbours[node] = neighbourFinder.apply(node);
    }
    return neighbours[node];
  }
}

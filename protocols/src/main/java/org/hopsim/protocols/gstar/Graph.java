package org.hopsim.protocols.gstar;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import org.hopsim.api.Route;
import org.hopsim.protocols.common.Adjacency;
import org.hopsim.protocols.common.PathTree;
import org.jspecify.annotations.Nullable;

/** Weighted links, and the shortest paths from one router, which are found when asked for. */
final class Graph {
  private final int source;
  private final Adjacency[] links;
  private final PathTree tree;
  private boolean stale = true;

  Graph(int source, int networkSize) {
    this.source = source;
    this.links = new Adjacency[networkSize];
    this.tree = new PathTree(source, networkSize);
    clear();
  }

  void set(int router, Adjacency weights) {
    stale |= !weights.equals(links[router]);
    links[router] = weights;
  }

  void clear() {
    Arrays.fill(links, Adjacency.EMPTY);
    stale = true;
  }

  @Nullable Route route(int destination) {
    if (stale) {
      // Mending the tree would let the times of past questions choose among equal paths.
      tree.rebuild(links);
      stale = false;
    }
    return tree.route(destination);
  }

  /** The routers of the path that {@link #route} has just found, from the destination back. */
  IntList pathBack(int destination) {
    IntList path = new IntArrayList();
    for (int router = destination; router != source; router = tree.parentOf(router)) {
      path.add(router);
    }
    path.add(source);
    return path;
  }
}

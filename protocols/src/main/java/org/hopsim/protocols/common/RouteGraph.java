package org.hopsim.protocols.common;

import java.util.Arrays;
import org.hopsim.api.Route;
import org.jspecify.annotations.Nullable;

/**
 * One router's picture of the network's directed links, and the shortest paths in it.
 *
 * <p>A change is only noted. When a route is asked for, the links of the routers that changed are
 * allowed to improve the old tree, which makes every cost in it a lower bound. If the path to the
 * destination is still intact it meets that bound, and so is the best. Only otherwise is the tree
 * built anew.
 */
public final class RouteGraph {
  /** Beyond this many changes a rebuild is assumed, so routers with no traffic note nothing. */
  private static final int MAX_NOTED_CHANGES = 256;

  private final int source;
  private final Adjacency[] graph;
  private final int[] changed = new int[MAX_NOTED_CHANGES];
  private int changes = MAX_NOTED_CHANGES;
  private long version;
  private @Nullable PathTree tree;

  public RouteGraph(int source, int networkSize) {
    this.source = source;
    graph = new Adjacency[networkSize];
    Arrays.fill(graph, Adjacency.EMPTY);
  }

  public Adjacency linksOf(int router) {
    return graph[router];
  }

  public void setLinks(int router, Adjacency links) {
    graph[router] = links;
    version++;
    if (changes < MAX_NOTED_CHANGES) {
      changed[changes++] = router;
    }
  }

  /** Rises whenever links are set. */
  public long version() {
    return version;
  }

  /** The path of least metric, then of fewest hops, then of lowest next hop; or null. */
  public @Nullable Route route(int destination) {
    if (tree == null) {
      tree = new PathTree(source, graph.length);
    }
    if (changes == MAX_NOTED_CHANGES) {
      tree.rebuild(graph);
    } else {
      for (int i = 0; i < changes; i++) {
        tree.revisit(changed[i]);
      }
      tree.improve(graph);
      if (!tree.isIntact(destination, graph)) {
        tree.rebuild(graph);
      }
    }
    changes = 0;
    return tree.route(destination);
  }
}

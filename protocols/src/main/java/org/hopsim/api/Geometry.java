package org.hopsim.api;

import org.jspecify.annotations.Nullable;

/** The true state of the network. No real router knows it; it serves idealised baselines. */
public interface Geometry {
  /** A path of fewest hops over routers that are on and in range, or null if there is none. */
  @Nullable Route shortestPath(int from, int to, long time);

  /**
   * The first moment after the given one at which a router jumps, starts to move or switches; the
   * given one itself while any is moving.
   */
  long unchangedUntil(long time);
}

package org.hopsim.channel.mobility;

import org.hopsim.api.Settings;

/** One node's share of the waypoints that a model may make, so that a slip fails at once. */
public final class WaypointBudget {
  private static final int MAX_WAYPOINTS = 50_000_000;

  /** Keeps a scenario of few nodes from filling the memory before it is refused. */
  private static final int MAX_PER_NODE = 2_000_000;

  private final int share;
  private final Settings settings;
  private final String key;
  private int spent;

  /** The key is the one to blame for too many waypoints. */
  public WaypointBudget(int nodes, Settings settings, String key) {
    this.share = Math.min(MAX_PER_NODE, MAX_WAYPOINTS / nodes);
    this.settings = settings;
    this.key = key;
  }

  public void spendOne() {
    if (++spent > share) {
      throw settings.problem(
          key,
          "this needs more than "
              + share
              + " waypoints for one node, the limit for this many nodes; let nodes change course less often, or shorten the run");
    }
  }
}

package org.hopsim.engine;

import org.hopsim.api.Time;
import org.hopsim.node.Scenario;

/** The engine's own choice of cells and threads; docs/cluster.md has the measurements behind it. */
public final class Sizing {
  /**
   * A cell's window must hold enough work to pay for its border exchanges: nodes times host
   * latency.
   */
  private static final long WORK_PER_CELL = 2 * Time.SECOND;

  private static final int FEWEST_NODES_PER_CELL = 500;

  private Sizing() {}

  /** At least one cell per member, and one per thread if the run is large enough. */
  public static int cells(Scenario scenario, int members, int threadsEach) {
    double worthwhile =
        Math.min(
            (double) scenario.nodes() * scenario.hostLatency() / WORK_PER_CELL,
            (double) scenario.nodes() / FEWEST_NODES_PER_CELL);
    return members * (int) Math.max(1, Math.min(threadsEach, worthwhile / members));
  }

  /** For a run in one JVM: no more threads than cells, since a small window is faster on one. */
  public static int threads(Scenario scenario, EngineOptions options) {
    if (options.threads() > 0) {
      return options.threads();
    }
    int cores = Runtime.getRuntime().availableProcessors();
    return Math.min(cores, options.cells() > 0 ? options.cells() : cells(scenario, 1, cores));
  }
}

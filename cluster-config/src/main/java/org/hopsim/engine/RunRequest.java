package org.hopsim.engine;

import org.hopsim.node.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * A run for an engine.
 *
 * @param cells zero leaves the choice to the engine
 * @param from null to start at time zero
 * @param until the scenario's duration, or an earlier time to stop at
 */
public record RunRequest(
    Scenario scenario, int cells, @Nullable Checkpoint from, long until, RunObserver observer) {
  public static RunRequest whole(Scenario scenario, int cells, RunObserver observer) {
    return new RunRequest(scenario, cells, null, scenario.duration(), observer);
  }

  public long startTime() {
    return from == null ? 0 : from.time();
  }
}

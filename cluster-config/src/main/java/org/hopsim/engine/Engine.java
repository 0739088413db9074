package org.hopsim.engine;

import java.util.function.LongConsumer;
import org.hopsim.node.Scenario;

/** Runs scenarios on actors, one after another or several at once. */
public interface Engine extends AutoCloseable {
  /**
   * Returns when the run is over.
   *
   * @throws RunFailedException if it cannot be finished
   * @throws RunStoppedException if its observer stops it
   */
  RunResult run(RunRequest request);

  @Override
  void close();

  /** One whole run in this JVM, telling each simulated time that it reaches. */
  static RunResult run(Scenario scenario, EngineOptions options, LongConsumer progress) {
    try (Engine engine = new LocalEngine(Sizing.threads(scenario, options))) {
      return engine.run(
          RunRequest.whole(scenario, options.cells(), RunObserver.ofProgress(progress)));
    }
  }
}

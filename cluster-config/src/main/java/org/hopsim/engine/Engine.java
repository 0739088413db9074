package org.hopsim.engine;

import akka.actor.typed.ActorSystem;
import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.LongConsumer;
import org.hopsim.channel.actor.CellEvent;
import org.hopsim.node.Scenario;

/** Runs a scenario on actors. */
public final class Engine {
  private Engine() {}

  /**
   * Returns when the run is over.
   *
   * @param progress told, on an engine thread, of each simulated time that all cells have reached
   * @throws RunFailedException if it cannot be finished
   */
  public static RunResult run(Scenario scenario, EngineOptions options, LongConsumer progress) {
    long began = System.nanoTime();
    int cells = Math.max(1, options.cells());
    int threads =
        options.threads() > 0
            ? options.threads()
            : Math.min(cells, Runtime.getRuntime().availableProcessors());
    CompletableFuture<Coordinator.Finished> result = new CompletableFuture<>();
    Config config =
        ConfigFactory.parseMap(Map.of("hopsim.threads", threads))
            .withFallback(ConfigFactory.parseResources(Engine.class, "local.conf"));
    ActorSystem<CellEvent> system =
        ActorSystem.create(
            LocalRun.create(scenario, cells, progress, result),
            "hopsim",
            ConfigFactory.load(config));
    system
        .getWhenTerminated()
        .thenRun(
            () ->
                result.completeExceptionally(
                    new RunFailedException("the engine stopped; --verbose shows why")));
    try {
      Coordinator.Finished finished = result.join();
      return new RunResult(
          finished.outcome(),
          new EngineFigures(
              (System.nanoTime() - began) / 1e9,
              1,
              cells,
              threads,
              finished.windows(),
              finished.borderRounds(),
              List.of(scenario.nodes())));
    } catch (CompletionException e) {
      throw e.getCause() instanceof RunFailedException failure ? failure : e;
    } finally {
      system.terminate();
    }
  }
}

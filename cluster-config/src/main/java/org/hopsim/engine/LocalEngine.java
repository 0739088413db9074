package org.hopsim.engine;

import akka.actor.typed.ActorSystem;
import akka.actor.typed.javadsl.Behaviors;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;

/** Runs scenarios in this JVM, with no cluster extension. */
public final class LocalEngine implements Engine {
  private final ActorSystem<Void> system;
  private final int threads;
  private final AtomicLong runs = new AtomicLong();

  public LocalEngine(int threads) {
    this.threads = threads;
    this.system = Systems.start(Behaviors.empty(), threads, Systems.alone());
  }

  @Override
  public RunResult run(RunRequest request) {
    long began = System.nanoTime();
    int cells =
        request.cells() > 0 ? request.cells() : Sizing.cells(request.scenario(), 1, threads);
    if (request.observer().tracer() != null) {
      cells = 1;
    }
    CompletableFuture<Coordinator.Finished> result = new CompletableFuture<>();
    Coordinator.Finished finished =
        Systems.await(
            system,
            "run-" + runs.incrementAndGet(),
            LocalRun.create(request, cells, result),
            CellPlan.dispatcher(),
            result);
    return new RunResult(
        finished.outcome(),
        new EngineFigures(
            (System.nanoTime() - began) / 1e9,
            1,
            cells,
            threads,
            finished.windows(),
            finished.borderRounds(),
            List.of(request.scenario().nodes())));
  }

  @Override
  public void close() {
    system.terminate();
  }
}

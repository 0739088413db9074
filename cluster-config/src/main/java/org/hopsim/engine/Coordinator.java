package org.hopsim.engine;

import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.Behaviors;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.LongConsumer;
import org.hopsim.api.Time;
import org.hopsim.channel.actor.CellCommand;
import org.hopsim.channel.actor.CellEvent;
import org.hopsim.channel.actor.CellPost;
import org.hopsim.node.Scenario;
import org.hopsim.node.ledger.Ledger;
import org.hopsim.node.ledger.Outcome;
import org.hopsim.node.ledger.Tally;

/**
 * The virtual clock. It grants all cells one stretch of windows at a time, and keeps the ledger
 * from their reports.
 */
final class Coordinator {
  /** What the last reports of a run came to. */
  record Finished(Outcome outcome, long windows, long borderRounds, List<Integer> routersPerCell) {}

  private final Scenario scenario;
  private final int cells;
  private final CellPost post;
  private final LongConsumer progress;
  private final CompletableFuture<Finished> result;
  private final Ledger ledger;
  private final SortedMap<Integer, CellEvent.Advanced> reports = new TreeMap<>();
  private long granted;

  /** The post must already lead to all cells. */
  static Behavior<CellEvent> create(
      Scenario scenario,
      int cells,
      CellPost post,
      LongConsumer progress,
      CompletableFuture<Finished> result) {
    return Behaviors.setup(
        context -> {
          Coordinator coordinator = new Coordinator(scenario, cells, post, progress, result);
          coordinator.grant();
          return Behaviors.receive(CellEvent.class)
              .onMessage(CellEvent.Advanced.class, coordinator::onAdvanced)
              .onMessage(CellEvent.Failed.class, coordinator::onFailed)
              .build();
        });
  }

  private Coordinator(
      Scenario scenario,
      int cells,
      CellPost post,
      LongConsumer progress,
      CompletableFuture<Finished> result) {
    this.scenario = scenario;
    this.cells = cells;
    this.post = post;
    this.progress = progress;
    this.result = result;
    this.ledger = new Ledger(scenario.flows().size());
  }

  private void grant() {
    reports.clear();
    granted = Math.min(scenario.duration(), granted + Stretches.lengthFor(scenario.duration()));
    for (int cell = 0; cell < cells; cell++) {
      post.toCell(cell, new CellCommand.Advance(granted));
    }
  }

  private Behavior<CellEvent> onAdvanced(CellEvent.Advanced report) {
    reports.put(report.cell(), report);
    if (reports.size() < cells) {
      return Behaviors.same();
    }
    try {
      ledger.record(
          reports.values().stream().map(CellEvent.Advanced::channel).toList(),
          reports.values().stream()
              .flatMap(cell -> cell.routers().stream())
              .map(Tally.class::cast)
              .toList());
    } catch (IllegalStateException e) {
      return onFailed(new CellEvent.Failed("by " + Time.format(granted) + ", " + e.getMessage()));
    }
    progress.accept(granted);
    if (granted < scenario.duration()) {
      grant();
      return Behaviors.same();
    }
    result.complete(
        new Finished(
            ledger.outcome(),
            report.windows(),
            report.borderRounds(),
            reports.values().stream().map(cell -> cell.routers().size()).toList()));
    return Behaviors.stopped();
  }

  private Behavior<CellEvent> onFailed(CellEvent.Failed failure) {
    result.completeExceptionally(new RunFailedException(failure.message()));
    return Behaviors.stopped();
  }
}

package org.hopsim.engine;

import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hopsim.channel.actor.CellCommand;
import org.hopsim.channel.actor.CellEvent;
import org.hopsim.channel.actor.CellPost;
import org.hopsim.node.ledger.Ledger;
import org.hopsim.node.ledger.Outcome;
import org.hopsim.node.ledger.Tally;
import org.jspecify.annotations.Nullable;

/**
 * The virtual clock. It grants all cells a run of windows at a time, keeps the ledger from their
 * reports, and takes checkpoints between grants.
 */
public final class Coordinator {
  /** What the last reports of a run came to. */
  public record Finished(
      Outcome outcome, long windows, long borderRounds, List<Integer> routersPerCell) {}

  private final RunRequest request;
  private final RunObserver observer;
  private final @Nullable RunTracer tracer;
  private final int cells;
  private final CellPost post;
  private final CompletableFuture<Finished> result;
  private final Ledger ledger;
  private final Pace pace;
  private final SortedMap<Integer, CellEvent.Advanced> reports = new TreeMap<>();
  private final SortedMap<Integer, byte[]> saved = new TreeMap<>();
  private RunObserver.Wish wish = RunObserver.Wish.GO_ON;
  private long granted;

  /** The post must already lead to all cells. The actor stops when it has completed the result. */
  public static Behavior<CellEvent> create(
      RunRequest request, int cells, CellPost post, CompletableFuture<Finished> result) {
    return Behaviors.setup(
        context ->
            guarded(
                context,
                result,
                () -> {
                  Coordinator coordinator = new Coordinator(request, cells, post, result);
                  coordinator.grant();
                  return Behaviors.receiveMessage(
                      event ->
                          guarded(
                              context,
                              result,
                              () -> {
                                coordinator.receive(event);
                                return result.isDone() ? Behaviors.stopped() : Behaviors.same();
                              }));
                }));
  }

  private static Behavior<CellEvent> guarded(
      ActorContext<CellEvent> context,
      CompletableFuture<Finished> result,
      Supplier<Behavior<CellEvent>> work) {
    try {
      return work.get();
    } catch (RunFailedException | RunStoppedException e) {
      result.completeExceptionally(e);
    } catch (RuntimeException | OutOfMemoryError e) {
      context.getLog().debug("the run failed", e);
      result.completeExceptionally(
          new RunFailedException(CellEvent.Failed.of("the run", e).message()));
    }
    return Behaviors.stopped();
  }

  private Coordinator(
      RunRequest request, int cells, CellPost post, CompletableFuture<Finished> result) {
    this.request = request;
    this.observer = request.observer();
    this.tracer = observer.tracer();
    this.cells = cells;
    this.post = post;
    this.result = result;
    this.ledger =
        request.from() == null
            ? new Ledger(request.scenario().flows().size(), request.scenario().warmUp())
            : request.from().ledger();
    this.pace = new Pace(request.scenario().duration());
    this.granted = request.startTime();
  }

  private void receive(CellEvent event) {
    if (event instanceof CellEvent.Advanced report) {
      reports.put(report.cell(), report);
      if (reports.size() == cells) {
        allAdvanced(report);
      }
    } else if (event instanceof CellEvent.Saved part) {
      saved.put(part.cell(), part.nodes());
      if (saved.size() == cells) {
        allSaved();
      }
    } else if (event instanceof CellEvent.Failed failure) {
      throw new RunFailedException(failure.message());
    }
  }

  private void grant() {
    reports.clear();
    long warmUp = request.scenario().warmUp();
    long limit = granted < warmUp ? Math.min(warmUp, request.until()) : request.until();
    if (tracer != null) {
      limit = Math.min(limit, tracer.nextPause(granted));
    }
    granted = Math.min(limit, pace.grantFrom(granted));
    tellCells(new CellCommand.Advance(granted));
  }

  private void allAdvanced(CellEvent.Advanced last) {
    pace.grantUsed();
    ledger.record(
        granted,
        reports.values().stream().map(CellEvent.Advanced::channel).toList(),
        reports.values().stream()
            .flatMap(cell -> cell.routers().stream())
            .map(Tally.class::cast)
            .toList(),
        tracer == null ? null : tracer::settled);
    boolean seenEnough = tracer != null && !tracer.paused(granted, ledger);
    observer.reached(granted);
    if (pace.endsStretch(granted) || granted == request.scenario().duration()) {
      observer.sampled(granted, ledger.outcome());
    }
    if (granted == request.until() || seenEnough) {
      result.complete(
          new Finished(
              ledger.outcome(),
              last.windows(),
              last.borderRounds(),
              reports.values().stream().map(cell -> cell.routers().size()).toList()));
      return;
    }
    wish = observer.wish();
    if (wish == RunObserver.Wish.GO_ON) {
      grant();
    } else {
      tellCells(new CellCommand.Save());
    }
  }

  private void allSaved() {
    observer.checkpointed(
        new Checkpoint(
            granted,
            Stream.concat(Stream.of(Checkpoint.pack(ledger)), saved.values().stream()).toList()));
    saved.clear();
    if (wish == RunObserver.Wish.CHECKPOINT_AND_STOP) {
      throw new RunStoppedException(granted);
    }
    grant();
  }

  private void tellCells(CellCommand command) {
    for (int cell = 0; cell < cells; cell++) {
      post.toCell(cell, command);
    }
  }
}

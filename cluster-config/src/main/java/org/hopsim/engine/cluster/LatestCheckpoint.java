package org.hopsim.engine.cluster;

import java.util.function.Consumer;
import org.hopsim.engine.Checkpoint;
import org.hopsim.engine.RunObserver;
import org.hopsim.engine.RunRequest;
import org.hopsim.node.ledger.Outcome;
import org.jspecify.annotations.Nullable;

/**
 * Remembers where a run can go back to, and shields its observer from attempts that were given up.
 */
final class LatestCheckpoint {
  private final RunRequest original;
  private @Nullable Checkpoint latest;
  private int attempt;

  LatestCheckpoint(RunRequest original) {
    this.original = original;
    this.latest = original.from();
  }

  synchronized void abandonAttempt() {
    attempt++;
  }

  /** The request, from the latest checkpoint on. */
  synchronized RunRequest request() {
    return new RunRequest(
        original.scenario(), original.cells(), latest, original.until(), new Relay(attempt));
  }

  private synchronized void ifCurrent(int ofAttempt, Consumer<RunObserver> action) {
    if (ofAttempt == attempt) {
      action.accept(original.observer());
    }
  }

  private final class Relay implements RunObserver {
    private final int ofAttempt;

    Relay(int ofAttempt) {
      this.ofAttempt = ofAttempt;
    }

    @Override
    public void reached(long time) {
      ifCurrent(ofAttempt, observer -> observer.reached(time));
    }

    @Override
    public void sampled(long time, Outcome soFar) {
      ifCurrent(ofAttempt, observer -> observer.sampled(time, soFar));
    }

    @Override
    public Wish wish() {
      return original.observer().wish();
    }

    @Override
    public void checkpointed(Checkpoint checkpoint) {
      ifCurrent(
          ofAttempt,
          observer -> {
            latest = checkpoint;
            observer.checkpointed(checkpoint);
          });
    }
  }
}

package org.hopsim.engine;

import java.util.function.LongConsumer;
import org.hopsim.node.ledger.Outcome;
import org.jspecify.annotations.Nullable;

/**
 * Follows a run and steers its checkpoints. It is called on an engine thread, so it must be quick.
 */
public interface RunObserver {
  /** What to do at a pause between two windows. */
  enum Wish {
    GO_ON,
    CHECKPOINT,
    CHECKPOINT_AND_STOP
  }

  /** An observer that only passes on the times reached. */
  static RunObserver ofProgress(LongConsumer progress) {
    return new RunObserver() {
      @Override
      public void reached(long time) {
        progress.accept(time);
      }
    };
  }

  /** All cells have come this far; told about once a second, or more often. */
  default void reached(long time) {}

  /** The result so far, at the end of each of the run's {@link Stretches}. */
  default void sampled(long time, Outcome soFar) {}

  /** Always the same one, or none. A traced run needs a {@link LocalEngine} and gets one cell. */
  default @Nullable RunTracer tracer() {
    return null;
  }

  default Wish wish() {
    return Wish.GO_ON;
  }

  default void checkpointed(Checkpoint checkpoint) {}

  /** Whether to go back to the latest checkpoint, or to the start, when a member is lost. */
  default boolean recovers() {
    return false;
  }

  /** The run goes back to the given time, and samples after it will come again. */
  default void recovering(String lostMember, long time) {}
}

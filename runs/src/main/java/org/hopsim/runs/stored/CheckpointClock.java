package org.hopsim.runs.stored;

import java.time.Duration;
import java.util.function.LongSupplier;

/** Says when a checkpoint is due, in wall time. */
final class CheckpointClock {
  /** Unless they are asked for more often than usual, checkpoints cost about 3% of a long run. */
  private static final int WORK_PER_PAUSE = 30;

  private final long interval;
  private final boolean stretches;
  private final LongSupplier wallClock;
  private long pausedAt;
  private long lastTaken;
  private long gap;

  CheckpointClock(Duration interval, LongSupplier wallClock) {
    this.interval = interval.toNanos();
    this.stretches = interval.compareTo(RunArchive.USUAL_CHECKPOINT_INTERVAL) >= 0;
    this.wallClock = wallClock;
    this.lastTaken = wallClock.getAsLong();
    this.gap = this.interval;
  }

  synchronized boolean isDueAtThisPause() {
    pausedAt = wallClock.getAsLong();
    return pausedAt - lastTaken >= gap;
  }

  synchronized void taken() {
    lastTaken = wallClock.getAsLong();
    gap = stretches ? Math.max(interval, WORK_PER_PAUSE * (lastTaken - pausedAt)) : interval;
  }
}

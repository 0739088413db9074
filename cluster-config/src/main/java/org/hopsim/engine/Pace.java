package org.hopsim.engine;

import org.hopsim.api.Time;

/**
 * How much simulated time to grant at once: up to the end of a stretch, but in a heavy run only
 * about a second's work, so that progress is smooth and a stop is prompt. It cannot affect the
 * result.
 */
final class Pace {
  private static final long LONGEST_WALL_NANOS = 1_500_000_000;

  private final long stretch;
  private long slice;
  private long grantedAtWall;

  Pace(long duration) {
    stretch = Stretches.lengthFor(duration);
    slice = stretch;
  }

  boolean endsStretch(long time) {
    return time % stretch == 0;
  }

  long grantFrom(long time) {
    grantedAtWall = System.nanoTime();
    return Math.min(time + slice, (time / stretch + 1) * stretch);
  }

  void grantUsed() {
    long wall = System.nanoTime() - grantedAtWall;
    if (wall > LONGEST_WALL_NANOS) {
      slice = Math.max(Time.MILLISECOND, slice / (wall / LONGEST_WALL_NANOS + 1));
    } else if (wall < LONGEST_WALL_NANOS / 4) {
      slice = Math.min(stretch, 2 * slice);
    }
  }
}

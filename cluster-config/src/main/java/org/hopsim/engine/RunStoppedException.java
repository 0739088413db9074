package org.hopsim.engine;

import org.hopsim.api.Time;

/** The observer asked for the run to stop, and has been given its checkpoint. */
public final class RunStoppedException extends RuntimeException {
  private final long time;

  RunStoppedException(long time) {
    super("stopped at " + Time.format(time));
    this.time = time;
  }

  public long time() {
    return time;
  }
}

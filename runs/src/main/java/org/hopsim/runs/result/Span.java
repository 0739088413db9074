package org.hopsim.runs.result;

import org.hopsim.api.Time;

/** The part of a run in which a flow, or any flow, is due to send. */
public record Span(long start, long stop) {
  /** Zero for a flow that starts after the run. */
  public double seconds() {
    return Time.toSeconds(Math.max(0, stop - start));
  }
}

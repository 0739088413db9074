package org.hopsim.runs.trace;

/** Notices whether a trace leaves the plane. */
public final class Heights {
  private double lowest = Double.POSITIVE_INFINITY;
  private double highest = Double.NEGATIVE_INFINITY;

  public void add(double z) {
    lowest = Math.min(lowest, z);
    highest = Math.max(highest, z);
  }

  public void warnIfTheyDiffer(Trace trace) {
    if (lowest < highest) {
      trace.warn("the heights differ, but are ignored: the world is flat");
    }
  }
}

package org.hopsim.node.traffic;

import org.hopsim.api.Settings;
import org.hopsim.api.Time;

/**
 * When a traffic generator sends.
 *
 * @param stop may be {@link Time#NEVER}
 */
public record Period(long start, long stop) {
  /** Reads the keys {@code start} and {@code stop}. */
  public static Period read(Settings settings) {
    long start = settings.time("start");
    long stop = settings.is("stop", "end") ? Time.NEVER : settings.time("stop");
    if (stop <= start) {
      throw settings.problem("stop", "this must be later than start, " + Time.format(start));
    }
    return new Period(start, stop);
  }
}

package org.hopsim.runs.cli;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.function.LongConsumer;
import java.util.function.LongSupplier;
import org.hopsim.api.Time;

/** One line that shows how far a long run has come, and is wiped when it ends. */
final class ProgressLine implements LongConsumer, AutoCloseable {
  /** The launcher sets this; Java cannot tell whether standard error alone is a terminal. */
  private static final String TERMINAL_PROPERTY = "hopsim.terminal";

  private static final long QUIET_AT_FIRST = 2 * Time.SECOND;
  private static final long BETWEEN_UPDATES = 250 * Time.MILLISECOND;
  private static final String WIPE = "\r\033[K";

  private final PrintWriter err;
  private final long duration;
  private final LongSupplier wallClock;
  private final long started;
  private long nextUpdate;
  private boolean shown;

  /** The wall time and the simulated time of the first report; start-up comes before it. */
  private long firstElapsed = -1;

  private long firstReached;

  ProgressLine(PrintWriter err, long duration, boolean enabled, LongSupplier wallClock) {
    this.err = err;
    this.duration = duration;
    this.wallClock = wallClock;
    this.started = wallClock.getAsLong();
    this.nextUpdate = enabled ? QUIET_AT_FIRST : Time.NEVER;
  }

  static ProgressLine onTerminal(PrintWriter err, long duration) {
    return new ProgressLine(err, duration, Boolean.getBoolean(TERMINAL_PROPERTY), System::nanoTime);
  }

  /** What a message must begin with, so as not to be appended to the line. */
  static String wipe() {
    return Boolean.getBoolean(TERMINAL_PROPERTY) ? WIPE : "";
  }

  @Override
  public synchronized void accept(long reached) {
    long elapsed = wallClock.getAsLong() - started;
    if (firstElapsed < 0) {
      firstElapsed = elapsed;
      firstReached = reached;
    }
    if (elapsed < nextUpdate || reached <= firstReached) {
      return;
    }
    nextUpdate = elapsed + BETWEEN_UPDATES;
    shown = true;
    double pace = Time.toSeconds(elapsed - firstElapsed) / (double) (reached - firstReached);
    err.printf(
        Locale.ROOT,
        "%s%3d%%  %.1f of %s simulated, about %s left",
        WIPE,
        (int) (100.0 * reached / duration),
        Time.toSeconds(reached),
        Time.format(duration),
        clock((long) Math.ceil(pace * (double) (duration - reached))));
    err.flush();
  }

  @Override
  public synchronized void close() {
    nextUpdate = Time.NEVER;
    if (shown) {
      err.print(WIPE);
      err.flush();
    }
  }

  static String clock(long seconds) {
    return String.format(
        Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
  }
}

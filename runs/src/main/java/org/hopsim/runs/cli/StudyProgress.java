package org.hopsim.runs.cli;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.hopsim.api.Time;
import org.hopsim.runs.study.execution.Progress;

/** Shows a study's progress: on a terminal in one line, in a log as a line now and then. */
final class StudyProgress implements Consumer<Progress>, AutoCloseable {
  private static final long ON_TERMINAL = 250 * Time.MILLISECOND;
  private static final long IN_LOG = 10 * Time.SECOND;

  private final PrintWriter err;
  private final String wipe;
  private final LongSupplier wallClock;

  /** Stored runs take no time to speak of, so the pace is that of the computed ones. */
  private long paceFrom;

  private long nextUpdate;

  /** {@code wipe} clears a terminal's line, and is empty elsewhere. */
  StudyProgress(PrintWriter err, String wipe, LongSupplier wallClock) {
    this.err = err;
    this.wipe = wipe;
    this.wallClock = wallClock;
    this.paceFrom = wallClock.getAsLong();
    this.nextUpdate = paceFrom;
  }

  @Override
  public void accept(Progress progress) {
    long now = wallClock.getAsLong();
    if (progress.computed() == 0) {
      paceFrom = now;
      return;
    }
    if (now - nextUpdate < 0) {
      return;
    }
    nextUpdate = now + (wipe.isEmpty() ? IN_LOG : ON_TERMINAL);
    double left =
        Time.toSeconds(now - paceFrom) / progress.computed() * (progress.total() - progress.done());
    err.printf(
        Locale.ROOT,
        "%s%3d%%  %d of %d runs%s%s, about %s left%s",
        wipe,
        100L * progress.done() / progress.total(),
        progress.done(),
        progress.total(),
        progress.reused() == 0 ? "" : ", " + progress.reused() + " from the store",
        progress.failed() == 0 ? "" : ", " + progress.failed() + " failed",
        ProgressLine.clock((long) Math.ceil(left)),
        wipe.isEmpty() ? "\n" : "");
    err.flush();
  }

  @Override
  public void close() {
    err.print(wipe);
    err.flush();
  }
}

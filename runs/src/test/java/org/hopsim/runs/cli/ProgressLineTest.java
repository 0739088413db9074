package org.hopsim.runs.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hopsim.api.Time.seconds;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ProgressLineTest {
  private final StringWriter err = new StringWriter();
  private final AtomicLong wallClock = new AtomicLong();

  /** Reports 0 s of 100 s after a second of start-up, and then 25 s. */
  private String reachAQuarter(boolean terminal, double wallSeconds) {
    try (ProgressLine line =
        new ProgressLine(new PrintWriter(err), seconds(100), terminal, wallClock::get)) {
      wallClock.set(seconds(1));
      line.accept(0);
      wallClock.set(seconds(wallSeconds));
      line.accept(seconds(25));
    }
    return err.toString();
  }

  @Test
  void theTimeLeftFollowsThePaceSoFarAndTheLineIsWiped() {
    assertThat(reachAQuarter(true, 31.1)).contains(" 25%", "0:01:31 left").endsWith("\r\033[K");
  }

  @Test
  void aShortRunShowsNothing() {
    assertThat(reachAQuarter(true, 1.5)).isEmpty();
  }

  @Test
  void nothingIsShownWithoutATerminal() {
    assertThat(reachAQuarter(false, 31)).isEmpty();
  }
}

package org.hopsim.runs.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hopsim.api.Time.seconds;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.atomic.AtomicLong;
import org.hopsim.runs.study.execution.Progress;
import org.junit.jupiter.api.Test;

class StudyProgressTest {
  @Test
  void storedRunsDoNotShortenTheTimeLeft() {
    StringWriter log = new StringWriter();
    AtomicLong clock = new AtomicLong();
    try (StudyProgress line = new StudyProgress(new PrintWriter(log), "", clock::get)) {
      clock.set(seconds(5));
      line.accept(new Progress(100, 0, 50, 0));
      clock.set(seconds(7));
      line.accept(new Progress(100, 1, 50, 0));
      line.accept(new Progress(100, 2, 50, 0));
      clock.set(seconds(35));
      line.accept(new Progress(100, 10, 50, 1));
    }

    assertThat(log.toString().lines())
        .containsExactly(
            " 51%  51 of 100 runs, 50 from the store, about 0:01:38 left",
            " 60%  60 of 100 runs, 50 from the store, 1 failed, about 0:02:00 left");
  }
}

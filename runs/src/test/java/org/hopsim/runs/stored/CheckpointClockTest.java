package org.hopsim.runs.stored;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hopsim.api.Time.seconds;

import java.time.Duration;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckpointClockTest {
  private long now;

  @ParameterizedTest
  @CsvSource({"30, 0.5, 30", "30, 2, 60", "5, 2, 5"})
  void onlyAUsualIntervalIsStretchedAfterALongPause(int interval, double pause, int gap) {
    CheckpointClock clock = new CheckpointClock(Duration.ofSeconds(interval), () -> now);
    now = seconds(interval);
    assertThat(clock.isDueAtThisPause()).isTrue();
    now += seconds(pause);
    clock.taken();

    now += seconds(gap) - 1;
    assertThat(clock.isDueAtThisPause()).isFalse();
    now++;
    assertThat(clock.isDueAtThisPause()).isTrue();
  }
}

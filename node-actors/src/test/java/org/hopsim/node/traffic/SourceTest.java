package org.hopsim.node.traffic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hopsim.api.Time.millis;
import static org.hopsim.api.Time.seconds;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.hopsim.api.Time;
import org.junit.jupiter.api.Test;

class SourceTest {
  private static List<Long> times(Flow flow) {
    Source source = new Source(1, 0, flow, 0);
    List<Long> times = new ArrayList<>();
    while (source.due() != Time.NEVER) {
      times.add(source.emit().createdAt());
    }
    return times;
  }

  @Test
  void aDatagramDueAtTheStopIsNotSent() {
    assertThat(times(Flow.steady(0, 1, seconds(0.1), seconds(0.4), 64, 10)))
        .containsExactly(millis(100), millis(200), millis(300));
  }

  @Test
  void roundingDoesNotAddUp() {
    assertThat(times(Flow.steady(0, 1, 0, seconds(1000.1), 64, 3)))
        .hasSize(3001)
        .endsWith(seconds(1000));
  }

  @Test
  void jitteredGapsSpreadFromHalfToOneAndAHalfIntervals() {
    List<Long> times = times(new Flow(0, 1, 0, Time.NEVER, 64, 0.25, 2001, true));
    List<Long> gaps =
        IntStream.range(1, times.size()).mapToObj(i -> times.get(i) - times.get(i - 1)).toList();

    assertThat(gaps).hasSize(2000);
    assertThat(Collections.min(gaps)).isBetween(seconds(2), seconds(2.05));
    assertThat(Collections.max(gaps)).isBetween(seconds(5.95), seconds(6));
  }
}

package org.hopsim.protocols.common;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hopsim.api.Time.millis;

import java.util.List;
import java.util.LongSummaryStatistics;
import org.hopsim.api.RandomStream;
import org.hopsim.api.Time;
import org.junit.jupiter.api.Test;

/** RFC 5148 section 5. */
class MessageScheduleTest {
  private static final int DRAWS = 2_000;

  private final RandomStream random = RandomStream.of(1, 0, "test");
  private final MessageSchedule schedule =
      new MessageSchedule(
          new MessageTiming(millis(5000), millis(1250), millis(500), millis(200), true));

  @Test
  void periodicJitterShortensTheInterval() {
    assertUniform(() -> schedule.sent(0, random), millis(4500), millis(5000));
  }

  @Test
  void aTriggerDelaysByOneJitterHoweverOftenItComes() {
    assertUniform(
        () -> {
          schedule.sent(0, random);
          schedule.trigger(millis(2000), random);
          schedule.trigger(millis(2000), random);
        },
        millis(2000),
        millis(2200));
  }

  @Test
  void anEarlyTriggerWaitsForTheJitteredMinimumInterval() {
    assertUniform(
        () -> {
          schedule.sent(0, random);
          schedule.trigger(1, random);
        },
        millis(750),
        millis(1250));
  }

  @Test
  void waitingMessagesLeaveWithTheFirstThatIsDueAndFillPacketsInOrder() {
    Outbox<String> outbox = new Outbox<>();
    outbox.add("aaa", 30);
    outbox.add("bb", 10);
    outbox.add("c", 20);

    assertThat(outbox.due()).isEqualTo(10);
    assertThat(outbox.drain(5, String::length)).containsExactly(List.of("aaa", "bb"), List.of("c"));
    assertThat(outbox.due()).isEqualTo(Time.NEVER);
  }

  private void assertUniform(Runnable plan, long low, long high) {
    LongSummaryStatistics due = new LongSummaryStatistics();
    for (int i = 0; i < DRAWS; i++) {
      plan.run();
      due.accept(schedule.due());
    }
    long span = high - low;
    double standardError = span / Math.sqrt(12.0 * DRAWS);
    assertThat(due.getMin()).isBetween(low, low + span / 100);
    assertThat(due.getMax()).isBetween(high - span / 100, high);
    assertThat(due.getAverage()).isCloseTo((low + high) / 2.0, within(4 * standardError));
  }
}

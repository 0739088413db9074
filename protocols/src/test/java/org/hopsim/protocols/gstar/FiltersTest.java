package org.hopsim.protocols.gstar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hopsim.api.Time.seconds;

import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.hopsim.api.Time;
import org.hopsim.protocols.gstar.GstarFactory.Lett;
import org.hopsim.protocols.gstar.GstarFactory.LettMode;
import org.hopsim.protocols.gstar.GstarFactory.Threshold;
import org.hopsim.protocols.gstar.GstarFactory.ThresholdMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The formulas of sections 2.2.1, 2.3.1 and 5.2.1, on series short enough to work by hand. */
class FiltersTest {
  /** ETTs of 10,000 and 40,000 ns. */
  private static final long FAST = 36_000_000;

  private static final long SLOW = 9_000_000;

  @Test
  void settAveragesThreeEttsAndLettTheLastSetts() {
    LinkQuality link = sampled(new Lett(LettMode.MOVING_AVERAGE, 4, 0));

    // The SETTs are 10, 10, 10, 20 and 30 thousand.
    assertThat(link.sett()).isEqualTo(30_000);
    assertThat(link.lett()).isEqualTo((10_000 + 10_000 + 20_000 + 30_000) / 4);
  }

  @Test
  void ewmaGivesAlphaToTheNewestSett() {
    // 0.1 x 30,000 + 0.9 x (0.1 x 20,000 + 0.9 x 10,000)
    assertThat(sampled(new Lett(LettMode.EWMA, 1, 0.1)).lett()).isEqualTo(12_900);
  }

  /**
   * The last ten are 1 (four times), 2, 3, 3, 3, 5, 10. The last five means of five are 1.6, 2,
   * 2.4, 3.2, 4.8.
   */
  @ParameterizedTest
  @CsvSource({"STATIC, 1.1", "MOVING_AVERAGE, 3", "MEDIAN, 2.5", "AVERAGE_MEDIAN, 2.4"})
  void thresholdFiltersThePastRatios(ThresholdMode mode, double expected) {
    DynamicThreshold threshold = new DynamicThreshold(new Threshold(mode, 1.1));
    for (double ratio : new double[] {50, 1, 1, 1, 1, 2, 3, 3, 3, 5, 10}) {
      threshold.sample(ratio);
    }

    assertThat(threshold.value()).isCloseTo(expected, within(1e-12));
  }

  @ParameterizedTest
  @EnumSource(ThresholdMode.class)
  void noThresholdFallsBelowTheFloor(ThresholdMode mode) {
    DynamicThreshold threshold = new DynamicThreshold(new Threshold(mode, 1.1));
    threshold.sample(0.4);

    assertThat(threshold.value()).isEqualTo(1.1);
  }

  /** Ten times this number add up to less than its tenfold. */
  @Test
  void aSteadyRatioIsNotAboveItsOwnAverage() {
    DynamicThreshold threshold =
        new DynamicThreshold(new Threshold(ThresholdMode.MOVING_AVERAGE, 1.1));
    IntStream.range(0, 10).forEach(i -> threshold.sample(1.2));

    assertThat(threshold.value()).isEqualTo(1.2);
  }

  @Test
  void availabilityIsOnTimeOverAllTimeSinceTheFirstMeeting() {
    ConnectivityTable table = new ConnectivityTable(Time.SECOND);
    table.connect(3, seconds(100.5));
    table.disconnect(3, seconds(104.5));
    table.connect(3, seconds(105.5));

    assertThat(table.availabilities(seconds(110.5)))
        .containsExactly(new DisseminatedLsa.Link(3, 0.9f));
  }

  private static LinkQuality sampled(Lett rule) {
    LinkQuality link = new LinkQuality(rule);
    LongStream.of(FAST, FAST, FAST, SLOW, SLOW).forEach(link::sample);
    return link;
  }
}

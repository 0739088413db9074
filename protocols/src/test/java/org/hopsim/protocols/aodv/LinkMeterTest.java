package org.hopsim.protocols.aodv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.hopsim.api.Time.millis;

import org.hopsim.api.Reception;
import org.hopsim.api.Time;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** At 1 Mb/s a packet of the reference size, 1,000 B with its headers, takes 8 ms. */
class LinkMeterTest {
  private static final long RATE = 1_000_000;

  private static LinkMeter meter(String values) {
    return new LinkMeter(
        PathSelectionTest.settings("reference-size = 972B, values = " + values), 15 * Time.SECOND);
  }

  /** A packet of 125 B, which is 1 ms on the air. */
  private static void hear(LinkMeter meter, long now, long waited) {
    meter.sample(now, 125, new Reception(7, 1, RATE, 10, now - waited - millis(1)), RATE);
  }

  @Test
  void aShortPacketStandsForOneOfTheReferenceSize() {
    LinkMeter meter = meter("instantaneous");
    hear(meter, Time.SECOND, millis(2));

    assertThat(meter.quality(7).delay()).isEqualTo(millis(10));
    assertThat(meter.quality(7).bitsPerSecond()).isCloseTo(800_000, within(1e-3));
    assertThat(meter.quality(7).bitErrorRate()).isCloseTo(2.27e-5, withinPercentage(0.1));
  }

  /** The samples are 8, 16 and 36 ms. */
  @ParameterizedTest
  @CsvSource({"instantaneous, 36", "history, 20", "ewma, 16.5"})
  void samplesAreCombinedAsChosen(String values, double expectedMillis) {
    LinkMeter meter = meter(values);
    hear(meter, Time.SECOND, 0);
    hear(meter, 2 * Time.SECOND, millis(8));
    hear(meter, 3 * Time.SECOND, millis(28));

    assertThat(meter.quality(7).delay()).isEqualTo(Time.seconds(expectedMillis / 1000));
  }

  @Test
  void aNeighbourThatComesBackStartsANewHistory() {
    LinkMeter meter = meter("history");
    hear(meter, Time.SECOND, millis(500));
    hear(meter, 17 * Time.SECOND, 0);

    assertThat(meter.quality(7).delay()).isEqualTo(millis(8));
  }
}

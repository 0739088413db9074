package org.hopsim.channel.radio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.hopsim.api.Time.micros;
import static org.hopsim.api.Time.millis;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hopsim.api.BadInputException;
import org.hopsim.channel.mobility.Trajectory;
import org.hopsim.channel.radio.Receiver.Ending;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RadioTest {
  @ParameterizedTest
  @CsvSource({
    "B, 14, 1000, 304",
    "B, 1028, 2000, 4304",
    "B, 1028, 5500, 1688",
    "B, 1028, 11000, 940",
    "A, 14, 6000, 44",
    "A, 1028, 54000, 176",
    "A, 100, 36000, 44",
    "G, 14, 6000, 50",
    "G, 14, 1000, 304"
  })
  void airtimesFollowTheStandard(Standard standard, int bytes, int kbps, int microseconds) {
    assertThat(standard.airtime(bytes, kbps * 1000L)).isEqualTo(micros(microseconds));
  }

  @Test
  void twoRayGroundGivesNs2sThresholdsAtItsTwoRanges() {
    Propagation ns2 = RadioSettings.with("frequency = 914MHz").propagation();

    assertThat(ns2.wattsAt(250)).isCloseTo(3.652e-10, withinPercentage(0.1));
    assertThat(ns2.wattsAt(550)).isCloseTo(1.559e-11, withinPercentage(0.1));
    assertThat(ns2.carrierSenseRange()).isEqualTo(550);
    // Below the crossover at 86 m, free space applies.
    assertThat(ns2.wattsAt(20) / ns2.wattsAt(80)).isCloseTo(16, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({
    // radio, the second signal's delay in us and strength, the first's ending, the second's
    "'', 100, 0.099, DECODED, UNNOTICED",
    "'', 100, 0.101, GARBLED, UNNOTICED",
    "'', 100, 11, GARBLED, UNNOTICED",
    "'', 1, 11, UNNOTICED, DECODED",
    "'', 1, 1, UNNOTICED, UNNOTICED",
    "late-capture = on, 100, 11, UNNOTICED, DECODED",
    "propagation = disk, 100, 0.0001, GARBLED, UNNOTICED"
  })
  void aFrameSurvivesOnlyTenDecibelsAboveAnother(
      String radio, int delay, double watts, Ending first, Ending second) {
    Receiver receiver = new Receiver(RadioSettings.with(radio));
    receiver.signalStarts(0, millis(1), 1, 1);
    receiver.signalStarts(micros(delay), millis(2), 2, watts);

    assertThat(receiver.signalEnds(1, 1, true)).isEqualTo(first);
    assertThat(receiver.signalEnds(2, watts, true)).isEqualTo(second);
    assertThat(receiver.sensesCarrier()).isFalse();
  }

  @Test
  void interferenceAddsUp() {
    Receiver receiver = new Receiver(RadioSettings.with(""));
    receiver.signalStarts(0, millis(1), 1, 1);
    receiver.signalStarts(micros(100), millis(2), 2, 0.06);
    receiver.signalStarts(micros(200), millis(2), 3, 0.06);

    assertThat(receiver.signalEnds(1, 1, true)).isEqualTo(Ending.GARBLED);
  }

  @Test
  void bothRangesIncludeTheirEdge() {
    List<Trajectory> line =
        Stream.of(0.0, 550.001, 550.0, 250.001, 250.0).map(x -> Trajectory.fixed(x, 0)).toList();
    Reach reach =
        new ReachFinder(1, RadioSettings.with("").propagation(), line, new int[] {0, 1, 2, 3, 4})
            .reachOf(0, 0);

    assertThat(IntStream.range(0, reach.size()).map(reach::station)).containsExactly(4, 3, 2);
    assertThat(IntStream.range(0, reach.size()).filter(reach::isInRange)).containsExactly(0);
    assertThat(reach.delay(0)).isEqualTo(834);
  }

  @Test
  void anImpossibleRadioNamesTheNearestValidValue() {
    assertThatThrownBy(() -> RadioSettings.with("data-rate = 10Mbps"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("did you mean 11Mbps");
    assertThatThrownBy(() -> RadioSettings.with("carrier-sense-range = 200m"))
        .hasMessageContaining("nearest valid value is 250m");
  }
}

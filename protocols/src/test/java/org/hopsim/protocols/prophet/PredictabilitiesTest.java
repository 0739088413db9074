package org.hopsim.protocols.prophet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hopsim.api.Time;
import org.hopsim.protocols.wire.MalformedPacketException;
import org.hopsim.protocols.wire.Octets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected values are the equations of section 2.1.2 with the defaults of figure 3. */
class PredictabilitiesTest {
  private static final long UNIT = 30 * Time.SECOND;
  private static final long TYPICAL = 60 * UNIT;

  private final Predictabilities table =
      new Predictabilities(new Parameters(0.7, 0.5, 0.1, 0.9, 0.999, 0.01, UNIT, TYPICAL, UNIT));

  @ParameterizedTest
  @CsvSource({"0, 0", "15, 0.175", "60, 0.7", "600, 0.7"})
  void aSecondEncounterCountsByTheTimeSinceTheFirst(int units, double encounter) {
    table.encounter(1, 0);
    table.age(units * UNIT);
    double aged = 0.5 * Math.pow(0.999, units);
    assertThat(table.of(1)).isCloseTo(aged, within(1e-12));
    table.encounter(1, units * UNIT);
    assertThat(table.of(1)).isCloseTo(aged + (0.99 - aged) * encounter, within(1e-12));
  }

  @Test
  void belowTheThresholdAnEncounterIsAFirstOneAgain() {
    table.encounter(1, 0);
    table.age(1609 * UNIT);
    assertThat(table.of(1)).isBetween(0.0999, 0.1);
    table.encounter(1, 1609 * UNIT);
    assertThat(table.of(1)).isEqualTo(0.5);
  }

  @Test
  void transitivityNeverLowersAValue() {
    table.encounter(1, 0);
    table.learn(1, 2, 0.8);
    table.learn(1, 2, 0.3);
    assertThat(table.of(2)).isCloseTo(0.5 * 0.8 * 0.9, within(1e-12));
  }

  @Test
  void aLongTableIsSplitIntoPartsThatCoverEveryRouter() {
    TreeMap<Integer, Double> values = new TreeMap<>();
    IntStream.range(1, 600).forEach(i -> values.put(3 * i, i / 600.0));
    List<Octets> notices = Rib.encode(values, 2000, 1468);
    assertThat(notices).hasSize(3).allMatch(notice -> notice.length() <= 1468);
    TreeMap<Integer, Double> read = new TreeMap<>();
    int covered = 0;
    for (Octets notice : notices) {
      Rib part = Rib.decode(notice);
      assertThat(part.from()).isEqualTo(covered);
      covered = part.to();
      read.putAll(part.values());
    }
    assertThat(covered).isEqualTo(2000);
    assertThat(read.keySet()).isEqualTo(values.keySet());
    read.forEach(
        (router, value) -> assertThat(values.get(router) - value).isBetween(-1e-15, 1.0 / 65_535));
  }

  @Test
  void damagedBytesGiveATableOrAClearError() {
    Random random = new Random(1);
    for (int i = 0; i < 2000; i++) {
      byte[] bytes = new byte[random.nextInt(21)];
      random.nextBytes(bytes);
      try {
        assertThat(Rib.decode(Octets.of(bytes)).values()).hasSize((bytes.length - 8) / 6);
      } catch (MalformedPacketException e) {
        assertThat(e).hasMessageStartingWith("malformed packet at byte");
      }
    }
  }
}

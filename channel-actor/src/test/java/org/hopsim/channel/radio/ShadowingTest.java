package org.hopsim.channel.radio;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hopsim.api.Time.millis;
import static org.hopsim.api.Time.seconds;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hopsim.channel.mobility.Trajectory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShadowingTest {
  private static final int FRAMES = 20_000;

  @Test
  void drawsAreNormalInDecibels() {
    ShadowDraws draws = draws(1, "0s");
    double[] decibels =
        IntStream.range(0, FRAMES).mapToDouble(i -> 10 * Math.log10(draws.gain(0, 1, i))).toArray();

    assertThat(Arrays.stream(decibels).average().orElseThrow()).isCloseTo(0, within(0.1));
    assertThat(Math.sqrt(Arrays.stream(decibels).map(x -> x * x).sum() / FRAMES))
        .isCloseTo(4, within(0.1));
    // The normal quantile of 1 - 1/2048.
    assertThat(10 * Math.log10(ShadowDraws.greatestGain(1))).isCloseTo(3.2972, within(1e-4));
  }

  @Test
  void aDrawDependsOnlyOnSeedLinkAndTime() {
    double gain = draws(1, "1s").gain(3, 7, seconds(5));
    ShadowDraws used = draws(1, "1s");

    assertThat(List.of(used.gain(3, 8, seconds(5)), used.gain(3, 7, seconds(6))))
        .doesNotContain(gain);
    assertThat(used.gain(7, 3, seconds(5))).isEqualTo(gain);
    assertThat(draws(2, "1s").gain(3, 7, seconds(5))).isNotEqualTo(gain);
  }

  @ParameterizedTest
  @CsvSource({"500ms, 20", "infinite, 0"})
  void aLinkKeepsItsDrawForTheCoherenceTime(String coherence, int changes) {
    ShadowDraws draws = draws(1, coherence);

    assertThat(
            IntStream.range(0, 1000)
                .filter(
                    i ->
                        draws.gain(0, 1, millis(10.0 * i))
                            != draws.gain(0, 1, millis(10.0 * (i + 1)))))
        .hasSize(changes);
  }

  /** Beyond the crossover, 4 dB is a factor of 10^0.1 in distance. The shares are Phi(-z). */
  @ParameterizedTest
  @CsvSource({"-2, 0.977", "-1, 0.841", "0, 0.5", "1, 0.159", "2, 0.023"})
  void stationsThatStandStillDecodeAndSenseTheirShareOfFrames(double deviations, double share) {
    double factor = Math.pow(10, 0.1 * deviations);
    List<Trajectory> nodes =
        List.of(
            Trajectory.fixed(0, 0),
            Trajectory.fixed(250 * factor, 0),
            Trajectory.fixed(550 * factor, 0));
    ReachFinder finder = new ReachFinder(1, propagation("0s"), nodes, new int[] {0, 1, 2});
    double decoded = 0;
    double sensed = 0;
    for (int frame = 0; frame < FRAMES; frame++) {
      Reach reach = finder.reachOf(0, frame);
      for (int i = 0; i < reach.size(); i++) {
        decoded += reach.station(i) == 1 && reach.isInRange(i) ? 1 : 0;
        sensed += reach.station(i) == 2 ? 1 : 0;
      }
    }

    assertThat(decoded / FRAMES).isCloseTo(share, within(0.012));
    assertThat(sensed / FRAMES).isCloseTo(share, within(0.012));
  }

  @ParameterizedTest
  @ValueSource(doubles = {2, 50, 86, 87, 250, 3000})
  void aStrengthGivesBackItsDistance(double metres) {
    Propagation propagation = propagation("0s");

    assertThat(propagation.metresAt(propagation.wattsAt(metres))).isCloseTo(metres, within(1e-6));
  }

  private static ShadowDraws draws(long seed, String coherence) {
    return new ShadowDraws(seed, requireNonNull(propagation(coherence).shadowing()));
  }

  private static Propagation propagation(String coherence) {
    return RadioSettings.with(
            "frequency = 914MHz, shadowing { deviation = 4dB, coherence-time = " + coherence + " }")
        .propagation();
  }
}

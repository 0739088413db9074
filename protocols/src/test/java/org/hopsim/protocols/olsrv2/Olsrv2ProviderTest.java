package org.hopsim.protocols.olsrv2;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hopsim.api.Time.millis;
import static org.hopsim.api.Time.seconds;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import org.hopsim.api.BadInputException;
import org.hopsim.api.Reception;
import org.hopsim.api.Settings;
import org.hopsim.protocols.common.MessageTiming;
import org.hopsim.protocols.nhdp.Hysteresis;
import org.hopsim.protocols.nhdp.NhdpParameters;
import org.hopsim.protocols.nhdp.Willingness;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Olsrv2ProviderTest {
  @Test
  void theDefaultsAreThoseThatTheRfcsPropose() {
    Olsrv2Factory settings = configure("");

    assertThat(settings.hello())
        .isEqualTo(generation(seconds(2), millis(500), millis(500), seconds(6)));
    assertThat(settings.tc())
        .isEqualTo(generation(seconds(5), millis(1250), millis(500), seconds(15)));
    assertThat(settings.flooding())
        .isEqualTo(new Olsrv2Factory.Flooding(255, millis(500), seconds(15), seconds(30), 0));
    assertThat(settings.nhdp())
        .isEqualTo(
            new NhdpParameters(seconds(6), seconds(6), new Hysteresis(false, 0.5, 1, 0, 1, false)));
    assertThat(settings.willingness().common()).isEqualTo(new Willingness(7, 7));
  }

  @Test
  void holdTimesAndJittersFollowTheIntervalsAsFarAsRfc5148Allows() {
    Olsrv2Factory settings = configure("hello-interval = 8s, tc-interval = 4s");

    assertThat(settings.hello())
        .isEqualTo(generation(seconds(8), seconds(2), seconds(2), seconds(24)));
    assertThat(settings.tc())
        .isEqualTo(generation(seconds(4), seconds(1), seconds(1), seconds(12)));
    assertThat(settings.nhdp().neighbourHoldTime()).isEqualTo(seconds(24));
    assertThat(settings.flooding().emptyTcTime()).isEqualTo(seconds(12));
  }

  @ParameterizedTest
  @CsvSource({"-40, 1", "-55, 1", "-58, 2", "-61, 3", "-64, 4", "-90, 4"})
  void theMetricBySignalRisesLinearlyInDecibels(double dbm, int metric) {
    Reception reception = new Reception(0, StrictMath.pow(10, (dbm - 30) / 10), 1, 1, 0);

    assertThat(configure("link-metric.source = signal").metric().of(reception)).isEqualTo(metric);
    assertThat(configure("").metric().of(reception)).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          hello-interval = 0s | hello-interval | nearest valid value is 10ms
          hello-min-interval = 3s | hello-min-interval | at most hello-interval (2s)
          tc-hold-time = 4s | tc-hold-time | at least tc-interval (5s)
          hello-jitter = 600ms | hello-jitter | at most hello-min-interval (0.5s)
          tc-min-interval = 0s, tc-jitter = 3s | tc-jitter | at most half of tc-interval (2.5s)
          forward-jitter = 2s | forward-jitter | at most tc-min-interval (1.25s)
          duplicate-hold-time = 1s | duplicate-hold-time | raise it
          tc-hop-limit = 1 | tc-hop-limit | nearest valid value is 2
          mtu = 3000B | mtu | nearest valid value is 2296B
          willingness.routing = 16 | willingness.routing | nearest valid value is 15
          willingness.routers = [{ name = a, floding = 1 }] | willingness.routers.floding | flooding
          willingness.routers = [{ name = a }, { name = a }] | willingness.routers.name | twice
          link-metric.source = signl | link-metric.source | signal
          link-metric.weak-signal = -50dBm | link-metric.weak-signal | below strong-signal
          link-quality { accept = 0.4, reject = 0.5 } | link-quality.reject | lower it
          link-quality.initial = 0.5 | link-quality.initial | estimator = on
          link-quality.initial-pending = on | link-quality.initial-pending | not pending
          link-quality { estimator = on, accept = 1 } | link-quality.accept | does not reach 1
          link-quality { estimator = on, initial-pending = off } | link-quality.initial-pending | must be pending
          """)
  void aBadValueIsNamedWithItsFix(String settings, String key, String fix) {
    assertThatThrownBy(() -> configure(settings))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(":1: " + key + ": ")
        .hasMessageContaining(fix);
  }

  private static Olsrv2Factory.Generation generation(
      long interval, long minInterval, long jitter, long hold) {
    return new Olsrv2Factory.Generation(
        new MessageTiming(interval, minInterval, jitter, jitter, true), hold);
  }

  private static Olsrv2Factory configure(String text) {
    Olsrv2Provider provider = new Olsrv2Provider();
    Config config =
        ConfigFactory.parseString(text)
            .withFallback(ConfigFactory.parseString(provider.defaults()));
    return (Olsrv2Factory) provider.configure(Settings.of(config));
  }
}

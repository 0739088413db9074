package org.hopsim.protocols.wire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.hopsim.api.Time.seconds;

import org.junit.jupiter.api.Test;

class CodesTest {
  @Test
  void sixSecondsHaveTheTimeCodeOfRfc6130AppendixC() {
    assertThat(TimeCode.encode(seconds(6))).isEqualTo(0x64);
  }

  @Test
  void everyTimeCodeFollowsTheFormulaAndLongerTimesRoundUp() {
    for (int code = 0; code < 256; code++) {
      double nanos = (1 + code % 8 / 8.0) * Math.scalb(1.0, code / 8) / 1024 * 1e9;
      long time = TimeCode.decode(code);
      assertThat((double) time).isCloseTo(nanos, within(1.0));
      assertThat(TimeCode.encode(time)).isEqualTo(code);
      if (code < 255) {
        assertThat(TimeCode.encode(time + 1)).isEqualTo(code + 1);
      }
    }
    assertThatThrownBy(() -> TimeCode.encode(TimeCode.decode(255) + 1))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void metricCodesSpanTheRangeOfRfc7181() {
    assertThat(MetricCode.decode(0)).isEqualTo(1);
    assertThat(MetricCode.decode(0x100)).isEqualTo(257 * 2 - 256);
    assertThat(MetricCode.decode(0xfff)).isEqualTo(16_776_960);
    assertThatThrownBy(() -> MetricCode.encode(0)).isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> MetricCode.encode(16_776_961))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void metricsRoundUpToTheNextCode() {
    for (int code = 0; code < 0xfff; code++) {
      assertThat(MetricCode.encode(MetricCode.decode(code))).isEqualTo(code);
      assertThat(MetricCode.encode(MetricCode.decode(code) + 1)).isEqualTo(code + 1);
    }
  }
}

package org.hopsim.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuantityTest {
  @ParameterizedTest
  @CsvSource({
    "TIME,1.5 min,90000000000",
    "TIME,100us,100000",
    "TIME,0,0",
    "LENGTH,-1.2km,-1200",
    "SPEED,10m/s,10",
    "RATE,3.2kB/s,25600",
    "RATE,3.2kb/s,3200",
    "RATE,5.5Mbps,5500000",
    "SIZE,2KiB,2048",
    "SIZE,2kB,2000",
    "FREQUENCY,914MHz,914000000"
  })
  void unitsConvertExactly(Quantity kind, String text, BigDecimal expected) {
    assertThat(kind.parse(text)).isEqualByComparingTo(expected);
  }

  @Test
  void thirtySixKilometresAnHourAreTenMetresASecond() {
    assertThat(Quantity.SPEED.parse("36km/h").doubleValue()).isEqualTo(10);
  }

  @ParameterizedTest
  @CsvSource({
    "TIME,5m,did you mean 5s",
    "TIME,300,did you mean 300s",
    "LENGTH,250M,did you mean 250m",
    "RATE,2MBps,did you mean 2Mbps",
    "SIZE,512b,did you mean 512B",
    "SPEED,fast,is not a speed"
  })
  void aDoubtfulUnitIsNeverGuessed(Quantity kind, String text, String fix) {
    assertThatThrownBy(() -> kind.parse(text)).hasMessageContaining(fix);
  }
}

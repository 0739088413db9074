package org.hopsim.runs.links;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hopsim.api.Time.seconds;

import com.typesafe.config.ConfigFactory;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.hopsim.api.BadInputException;
import org.hopsim.api.Settings;
import org.hopsim.channel.link.RateSteps;
import org.hopsim.settings.TextFile;
import org.hopsim.support.Prerequisites;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RateTraceTest {
  private static final String TWO_LINKS =
      "time,link,rate\n100,a,1\n100,b,7\n101,a,0\n102.5,a,3.5\n";

  private final List<String> warnings = new ArrayList<>();

  private RateSteps read(String csv, String settings, long until) {
    return RateTrace.read(
        Settings.of(ConfigFactory.parseString("file = f\n" + settings)),
        new TextFile("f", csv),
        until,
        warnings::add);
  }

  private static List<Long> ratesAt(RateSteps steps, double... times) {
    return Arrays.stream(times).mapToObj(time -> steps.at(seconds(time))).toList();
  }

  @Test
  void aRateHoldsUntilTheNextRowAndTheLastForGood() {
    RateSteps steps = read(TWO_LINKS, "unit = kbps, where.link = a", seconds(10));

    assertThat(ratesAt(steps, 0, 0.999, 1, 2.5, 9)).containsExactly(1000L, 1000L, 0L, 3500L, 3500L);
    assertThat(warnings).singleElement().asString().contains("ends 4s into the run", "repeat = on");
  }

  @Test
  void aTraceCanStartLateAndRepeat() {
    RateSteps steps =
        read(TWO_LINKS, "unit = kbps, where.link = a, skip = 6s, repeat = on", seconds(10));

    assertThat(ratesAt(steps, 0, 0.5, 2, 3, 4.5, 10))
        .containsExactly(0L, 3500L, 1000L, 0L, 3500L, 1000L);
    assertThat(warnings).isEmpty();
  }

  @Test
  void aLastRowThatComesTwiceStillHasItsTime() {
    RateSteps steps = read("time,rate\n0,54\n10,6\n10,6\n", "unit = bps, repeat = on", seconds(40));

    assertThat(ratesAt(steps, 5, 15, 25, 35)).containsExactly(54L, 6L, 54L, 6L);
  }

  @Test
  void aSpreadsheetsVersionReadsTheSame() {
    RateSteps steps =
        read(
            "Drive 3;;\r\nRATE;Time;Link\r\n3,5;102500;A\r\n\r\n1;100000;A\r\n",
            "unit = kbps, time-unit = ms, where.link = a",
            1);

    assertThat(ratesAt(steps, 2.499, 2.5)).containsExactly(1000L, 3500L);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          unit = Mbps                        | f:3: line 2 has another rate for the same time
          where.link = a                     | such as unit = Mbps
          unit = Mbps, where.link = c        | no row of f has {link=c}
          unit = Mbps, rate-column = speed   | has no header with the columns time, speed
          unit = Mbps, rate-column = link    | f:2: link is "a"
          """)
  void aFaultIsNamed(String settings, String message) {
    assertThatThrownBy(() -> read(TWO_LINKS, settings, 1))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aDamagedTraceGivesRatesOrAClearError() {
    Random random = new Random(1);
    int refused = 0;
    for (int i = 0; i < 500; i++) {
      StringBuilder text = new StringBuilder(TWO_LINKS);
      for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
        int at = random.nextInt(text.length());
        text.replace(
            at,
            at + random.nextInt(2),
            List.of("", ",", "\n", "\"", "-", "e999", "99999999999", ";").get(random.nextInt(8)));
      }
      try {
        assertThat(
                read(text.toString(), "unit = Mbps, where.link = a, repeat = on", seconds(9)).at(0))
            .isNotNegative();
      } catch (BadInputException e) {
        refused++;
      }
    }
    assertThat(refused).isBetween(1, 499);
  }

  /** The facts of the samples' README. */
  @Test
  void theVehicularMeasurementsReadAsDescribed() throws IOException {
    String csv = Files.readString(Prerequisites.shared("samples/wifi-rate/feup-reception-log.csv"));
    String settings =
        "unit = Mbps, time-column = systime, rate-column = dataRateMean, where { senderId = %s, receiverId = %s }";
    Map<String, String> links = Map.of("ap1", "w2", "ap2", "m1", "ap3", "w3", "ap4", "w1");
    List<Long> rates = new ArrayList<>();
    links.forEach(
        (sender, receiver) -> {
          RateSteps steps = read(csv, settings.formatted(sender, receiver), seconds(1185));
          IntStream.range(0, 1186).forEach(second -> rates.add(steps.at(seconds(second))));
        });

    assertThat(read(csv, settings.formatted("ap1", "w2"), 1).at(seconds(1548779099 - 1548778993)))
        .isEqualTo(66_135_990);
    assertThat(Collections.max(rates)).isEqualTo(229_383_633);
    // One link has no row for one second, in which its neighbouring rate holds.
    assertThat(Collections.frequency(rates, 0L)).isBetween(1512, 1513);
    assertThat(warnings).isEmpty();
  }
}

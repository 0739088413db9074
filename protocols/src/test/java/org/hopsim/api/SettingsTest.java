package org.hopsim.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigParseOptions;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsTest {
  private static Settings parse(String hocon) {
    ConfigParseOptions options = ConfigParseOptions.defaults().setOriginDescription("a.conf");
    return Settings.of(ConfigFactory.parseString(hocon, options).resolve());
  }

  @Test
  void aFaultNamesFileLineKeyAndNearestChoice() {
    Settings radio = parse("seed = 1\nradio {\n  propagation = disc\n}").section("radio");
    assertThatThrownBy(() -> radio.choice("propagation", List.of("two-ray-ground", "disk")))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("a.conf:3: radio.propagation: ")
        .hasMessageContaining("did you mean \"disk\"");
  }

  @ParameterizedTest
  @CsvSource({"on,true", "YES,true", "true,true", "Off,false", "no,false", "false,false"})
  void flagsHaveSeveralSpellings(String text, boolean expected) {
    assertThat(parse("k = " + text).flag("k")).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "0,the nearest valid value is 1",
    "1e3,the nearest valid value is 100",
    "2.6,did you mean 3",
    "5m,write one with no unit",
    "[1],not a list",
    "null,this needs a value"
  })
  void anIntegerOutOfShapeIsRefused(String text, String fix) {
    assertThatThrownBy(() -> parse("k = " + text).integer("k", 1, 100)).hasMessageContaining(fix);
  }

  @Test
  void timesAreExactToTheNanosecond() {
    assertThat(parse("k = 999999999.000000001s").time("k")).isEqualTo(999_999_999_000_000_001L);
    assertThat(parse("k = infinite").timeOrInfinite("k")).isEqualTo(Time.NEVER);
  }

  @Test
  void aRangeIsTwoValuesOrOne() {
    assertThat(parse("k = [1ms, 2s]").range("k", Settings::time))
        .isEqualTo(new Range<>(Time.MILLISECOND, 2 * Time.SECOND));
    assertThat(parse("k = 1e-3s").range("k", Settings::time))
        .isEqualTo(new Range<>(Time.MILLISECOND, Time.MILLISECOND));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[2s, 1s]|did you mean [1s, 2s]",
        "[1s, 2s, 3s]|[low, high]",
        "[]|[low, high]",
        "25-30s|[low, high]",
        "25s..30s|[low, high]",
        "25s to 30s|[low, high]",
        "[25, 30s]|did you mean 25s"
      })
  void aRangeOutOfShapeIsRefused(String text, String fix) {
    assertThatThrownBy(() -> parse("k = " + text).range("k", Settings::time))
        .hasMessageContaining(fix);
  }

  @Test
  void aMisspeltKeyInAListItemIsFoundAtItsOwnLine() {
    Settings settings = parse("flows = [\n  {src = 1}\n  {scr = 2}\n]");
    assertThatThrownBy(() -> settings.sections("flows", List.of("dst", "src")))
        .hasMessageStartingWith("a.conf:3: flows.scr: ")
        .hasMessageContaining("did you mean \"src\"");
  }

  @Test
  void onlyKeysThatAreReadAreReported() {
    List<String> read = new ArrayList<>();
    Settings.of(ConfigFactory.parseString("a { b = 1, c = 2 }"), read::add).section("a").text("b");
    assertThat(read).contains("a.b").doesNotContain("a.c");
  }
}

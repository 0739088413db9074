package org.hopsim.runs.result;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import org.hopsim.api.Time;
import org.jspecify.annotations.Nullable;

/** Writes figures for people, the same in every locale. */
final class Words {
  private static final String NOTHING = "-";

  private Words() {}

  /** As a scenario spells it. */
  static String of(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  static String fixed(@Nullable Double value, int decimals) {
    return value == null ? NOTHING : String.format(Locale.ROOT, "%." + decimals + "f", value);
  }

  static String percent(@Nullable Double share) {
    return share == null ? NOTHING : fixed(100 * share, 2) + "%";
  }

  static String delay(@Nullable Double seconds) {
    if (seconds == null) {
      return NOTHING;
    }
    return seconds < 1 ? fixed(1000 * seconds, 3) + " ms" : fixed(seconds, 3) + " s";
  }

  static String rate(@Nullable Double bitsPerSecond) {
    return bitsPerSecond == null ? NOTHING : fixed(bitsPerSecond / 1000, 3) + " kb/s";
  }

  /** A moment or a span of simulated time. */
  static String time(long time) {
    return plain(Time.toSeconds(time)) + " s";
  }

  /** To three decimals at most. */
  static String plain(double value) {
    return BigDecimal.valueOf(value)
        .setScale(3, RoundingMode.HALF_UP)
        .stripTrailingZeros()
        .toPlainString();
  }

  static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}

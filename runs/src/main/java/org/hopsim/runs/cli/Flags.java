package org.hopsim.runs.cli;

import com.typesafe.config.ConfigValueFactory;
import org.hopsim.api.Settings;

/** Gives a flag's value the units, bounds and messages that a scenario's keys have. */
final class Flags {
  private static final int MAX_PARALLELISM = 1024;

  private Flags() {}

  /** A number of cells or threads; zero for {@code auto}. */
  static int countOrAuto(String flag, String value) {
    return value.equals("auto") ? 0 : of(flag, value).integer(flag, 1, MAX_PARALLELISM);
  }

  /** Settings whose one key is the flag. */
  static Settings of(String flag, String value) {
    return Settings.of(ConfigValueFactory.fromAnyRef(value, "command line").atKey(flag));
  }
}

package org.hopsim.runs.cli;

import com.typesafe.config.ConfigValueFactory;
import org.hopsim.api.Settings;

/** Gives a flag's value the units, bounds and messages that a scenario's keys have. */
final class Flags {
  private Flags() {}

  /** Settings whose one key is the flag. */
  static Settings of(String flag, String value) {
    return Settings.of(ConfigValueFactory.fromAnyRef(value, "command line").atKey(flag));
  }
}

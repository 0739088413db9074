package org.hopsim.runs.study.execution;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueFactory;
import java.util.Map;

/**
 * One run to compute. Points with the same settings share it.
 *
 * @param scenario a path or a bundled name
 * @param settings what its point changes in the scenario
 * @param repetition from 1
 */
record Job(String scenario, Config settings, int repetition, long seed) {
  private static final String PLACEHOLDER = "{repetition}";

  /** Whether its repetitions differ in more than the seed, such as in a trace file. */
  boolean namesItsRepetition() {
    return settings.entrySet().stream().anyMatch(entry -> hasPlaceholder(entry.getValue()));
  }

  Config settingsWithoutSeed() {
    Config filled = settings;
    for (Map.Entry<String, ConfigValue> entry : settings.entrySet()) {
      ConfigValue value = entry.getValue();
      if (hasPlaceholder(value)) {
        String text = value.unwrapped().toString().replace(PLACEHOLDER, String.valueOf(repetition));
        filled =
            filled.withValue(
                entry.getKey(), ConfigValueFactory.fromAnyRef(text).withOrigin(value.origin()));
      }
    }
    return filled;
  }

  private static boolean hasPlaceholder(ConfigValue value) {
    return value.unwrapped() instanceof String text && text.contains(PLACEHOLDER);
  }
}

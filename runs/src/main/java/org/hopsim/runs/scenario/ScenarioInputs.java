package org.hopsim.runs.scenario;

import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import org.hopsim.settings.TextFile;

/**
 * The files that a scenario was read from.
 *
 * @param scenarioFiles the scenario's own and those that it includes
 * @param named by the key that names each, such as {@code mobility.file}
 */
public record ScenarioInputs(List<TextFile> scenarioFiles, SortedMap<String, TextFile> named) {
  Optional<TextFile> file(String key) {
    return Optional.ofNullable(named.get(key));
  }
}

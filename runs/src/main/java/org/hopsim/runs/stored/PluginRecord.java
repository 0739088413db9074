package org.hopsim.runs.stored;

import com.typesafe.config.Config;
import java.util.Optional;
import org.hopsim.api.BadInputException;
import org.hopsim.engine.plugin.Plugin;
import org.hopsim.engine.plugin.Plugins;
import org.hopsim.engine.store.record.Definition;
import org.hopsim.engine.store.record.PluginName;
import org.jspecify.annotations.Nullable;

/** What a stored run remembers of its plugin. The code itself is never stored. */
final class PluginRecord {
  private PluginRecord() {}

  /** Null for a protocol that comes with hopsim. */
  static @Nullable PluginName of(String protocol) {
    return Plugins.loaded()
        .providing(protocol)
        .map(plugin -> new PluginName(plugin.fileName(), plugin.id()))
        .orElse(null);
  }

  /** The settings without the sections of the plugins that the run does not use. */
  static Config withoutUnused(Config settings, String protocol) {
    Config used = settings;
    for (Plugin plugin : Plugins.loaded().all()) {
      for (String name : plugin.protocols()) {
        used = name.equals(protocol) ? used : used.withoutPath("routing." + name);
      }
    }
    return used;
  }

  /**
   * How the loaded plugin differs from the one that the run was made with, if it does.
   *
   * @throws BadInputException if the run needs a plugin and none has its protocol
   */
  static Optional<String> difference(String run, Definition definition) {
    PluginName needed = definition.plugin();
    if (needed == null) {
      return Optional.empty();
    }
    PluginName given = of(definition.protocol());
    if (given == null) {
      throw new BadInputException(
          "run %s needs the plugin %s for its protocol %s; add --plugin with that jar"
              .formatted(run, needed, definition.protocol()));
    }
    return given.id().equals(needed.id())
        ? Optional.empty()
        : Optional.of(
            "run %s was made with the plugin %s, and %s is different"
                .formatted(run, needed, given));
  }
}

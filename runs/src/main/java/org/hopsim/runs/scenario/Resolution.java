package org.hopsim.runs.scenario;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigResolveOptions;
import com.typesafe.config.ConfigResolver;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueType;
import java.util.Map;
import java.util.function.Consumer;
import org.hopsim.settings.Place;
import org.jspecify.annotations.Nullable;

/** Fills in a scenario's defaults and its substitutions, such as {@code ${radio.range}}. */
final class Resolution {
  private Resolution() {}

  /** The environment is not read: a scenario must mean the same on every machine. */
  static Config complete(Config given, Consumer<String> warnings) {
    ConfigResolveOptions options =
        ConfigResolveOptions.noSystem().appendResolver(new MissReporter(warnings));
    try {
      ConfigObject defaults = Reference.config().root();
      ConfigObject resolved = given.withFallback(defaults).resolve(options).root();
      return withDefaultsForNulls(resolved, defaults, warnings).toConfig();
    } catch (ConfigException e) {
      throw SyntaxErrors.ofSubstitution(e);
    }
  }

  private static ConfigObject withDefaultsForNulls(
      ConfigObject given, ConfigObject defaults, Consumer<String> warnings) {
    ConfigObject result = given;
    for (Map.Entry<String, ConfigValue> entry : defaults.entrySet()) {
      ConfigValue value = given.get(entry.getKey());
      if (value == null || value.valueType() == ConfigValueType.NULL) {
        // In a file that a script wrote, null is as likely to be a value that went missing.
        if (value != null && !Overrides.gave(value)) {
          warnings.accept(
              Place.of(value.origin())
                  + ": "
                  + entry.getKey()
                  + " is null, so its default is used");
        }
        result = result.withValue(entry.getKey(), entry.getValue());
      } else if (value instanceof ConfigObject section
          && entry.getValue() instanceof ConfigObject sectionDefaults) {
        result =
            result.withValue(
                entry.getKey(), withDefaultsForNulls(section, sectionDefaults, warnings));
      }
    }
    return result;
  }

  /** HOCON drops an optional substitution that finds nothing, without a word. */
  private record MissReporter(Consumer<String> warnings) implements ConfigResolver {
    @Override
    public @Nullable ConfigValue lookup(String path) {
      warnings.accept(
          "${?" + path + "} names no key, and environment variables are not read; use --set");
      return null;
    }

    @Override
    public ConfigResolver withFallback(ConfigResolver fallback) {
      return this;
    }
  }
}

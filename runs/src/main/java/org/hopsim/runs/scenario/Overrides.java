package org.hopsim.runs.scenario;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigParseOptions;
import com.typesafe.config.ConfigResolveOptions;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueFactory;
import java.util.List;
import java.util.regex.Pattern;
import org.hopsim.api.BadInputException;
import org.hopsim.settings.Place;
import org.jspecify.annotations.Nullable;

/** Reads {@code --set KEY=VALUE}. */
public final class Overrides {
  private static final String FLAG = "--set ";
  private static final Pattern KEY = Pattern.compile("[\\w-]++(?:\\.[\\w-]++)*+");

  private Overrides() {}

  /** A later assignment wins over an earlier one. */
  public static Config parse(List<String> assignments) {
    Config all = ConfigFactory.empty();
    for (String assignment : assignments) {
      all = parseOne(assignment).withFallback(all);
    }
    return all;
  }

  static boolean gave(ConfigValue value) {
    return Place.source(value.origin()).startsWith(FLAG);
  }

  private static Config parseOne(String assignment) {
    String place = FLAG + assignment;
    String[] parts = assignment.split("=", 2);
    String key = parts[0].strip();
    if (parts.length < 2 || parts[1].isBlank() || !KEY.matcher(key).matches()) {
      throw new BadInputException(place + ": write KEY=VALUE, such as --set duration=60s");
    }
    Object value = value(place, key, parts[1].strip());
    return ConfigValueFactory.fromAnyRef(value, place).atPath(key);
  }

  /** Only a list, a section or a quoted text is HOCON; anything else is taken as it is typed. */
  private static @Nullable Object value(String place, String key, String text) {
    if (text.equals("null")) {
      return null;
    }
    if (text.startsWith("[") || (text.startsWith("\"") && text.endsWith("\""))) {
      return hocon(place, text);
    }
    if (takesList(key) && (text.contains(",") || text.startsWith("{"))) {
      return hocon(place, "[" + text + "]");
    }
    return text.startsWith("{") ? hocon(place, text) : text;
  }

  private static boolean takesList(String key) {
    Config defaults = Reference.config();
    return defaults.hasPath(key) && defaults.getValue(key) instanceof ConfigList;
  }

  private static Object hocon(String place, String text) {
    HoconLimits.check(place, "value = " + text);
    try {
      ConfigParseOptions options =
          ConfigParseOptions.defaults()
              .setIncluder(
                  new Includer(
                      name -> {
                        throw new BadInputException(place + ": include works only in a file");
                      },
                      place));
      return ConfigFactory.parseString("value = " + text, options)
          .resolve(ConfigResolveOptions.noSystem())
          .getAnyRef("value");
    } catch (ConfigException e) {
      throw new BadInputException(place + ": " + SyntaxErrors.explain(e, text));
    }
  }
}

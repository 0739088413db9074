package org.hopsim.runs.study.design;

import static java.util.Objects.requireNonNull;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigUtil;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueType;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hopsim.api.BadInputException;
import org.hopsim.api.Settings;
import org.hopsim.settings.Place;
import org.hopsim.settings.Spelling;

/** A section of a study file. Unlike a scenario's, its keys have no reference file behind them. */
public record Section(Config config) {
  static final Pattern PATH = Pattern.compile("[\\w-]++(?:\\.[\\w-]++)*+");
  private static final Pattern NAME = Pattern.compile("\\w[\\w.-]{0,99}");

  private static final List<String> ONLY_WORDS =
      List.of("title", "description", "label", "published");

  /** Refuses any other key, and a null that would change the result unseen. */
  public Section only(String... allowed) {
    List<String> known = List.of(allowed);
    for (String key : settings().keys()) {
      if (!known.contains(key)) {
        throw problem(ConfigUtil.joinPath(key), "no such key; " + Spelling.suggest(key, known));
      }
      if (!has(key) && !ONLY_WORDS.contains(key)) {
        String place = Place.of(requireNonNull(config.root().get(key)).origin());
        throw new BadInputException(
            place + ": " + key + ": this is null; give it a value, or leave it out");
      }
    }
    return this;
  }

  public Settings settings() {
    return Settings.of(config);
  }

  public boolean has(String key) {
    return config.hasPath(key);
  }

  public boolean isSection(String key) {
    return has(key) && config.getValue(key) instanceof ConfigObject;
  }

  public String text(String key) {
    String text = settings().text(key);
    if (text.isBlank()) {
      throw problem(key, "this is empty; give it a value");
    }
    return text;
  }

  public String text(String key, String otherwise) {
    return has(key) ? text(key) : otherwise;
  }

  /** A text that is safe as the name of a file or a column. */
  public String name(String key) {
    if (!NAME.matcher(text(key)).matches()) {
      throw problem(key, "use up to 100 letters, digits, dots, - and _ here, a letter first");
    }
    return text(key);
  }

  /** Empty if the key is not given. */
  public Section section(String key) {
    if (has(key) && !isSection(key)) {
      throw problem(key, "this is a section; write " + key + " { ... }");
    }
    return new Section(has(key) ? withDotsAsPaths(config.getObject(key)) : ConfigFactory.empty());
  }

  /** JSON has no other short way to write a path than a key with dots. */
  private static Config withDotsAsPaths(ConfigObject object) {
    ConfigObject result = object;
    for (Map.Entry<String, ConfigValue> entry : new TreeMap<>(object).entrySet()) {
      String key = entry.getKey();
      if (key.contains(".") && PATH.matcher(key).matches()) {
        result = entry.getValue().atPath(key).root().withFallback(result.withoutKey(key));
      }
    }
    return result.withOrigin(object.origin()).toConfig();
  }

  /** Each item of a list as the value of the same key. A lone value is a list of one. */
  public List<Section> items(String key) {
    if (!has(key)) {
      return List.of();
    }
    if (!(config.getValue(key) instanceof ConfigList list)) {
      return List.of(this);
    }
    if (list.stream().anyMatch(item -> item.valueType() == ConfigValueType.NULL)) {
      throw problem(key, "this list holds a null; give a value, or leave it out");
    }
    return list.stream().map(item -> new Section(item.atPath(key))).toList();
  }

  /** Like {@link #items}, for a list that must not be empty. */
  public List<Section> someItems(String key) {
    if (items(key).isEmpty()) {
      throw problem(key, "this needs at least one value; write " + key + " = [...]");
    }
    return items(key);
  }

  public List<Section> sections(String key) {
    return items(key).stream().map(item -> item.section(key)).toList();
  }

  /** The one of the choices that a key names. */
  public <T> T oneOf(String key, List<T> choices, Function<T, String> nameOf) {
    List<String> names = choices.stream().map(nameOf).toList();
    if (names.isEmpty()) {
      throw problem(key, "\"" + text(key) + "\" is not known, and there are none to choose from");
    }
    String name = names.contains(text(key)) ? text(key) : settings().choice(key, names);
    return choices.get(names.indexOf(name));
  }

  /** Refuses two items of a list whose names differ at most in letter case. */
  public void requireDistinct(String key, List<String> names) {
    Set<String> seen = new HashSet<>();
    for (int i = 0; i < names.size(); i++) {
      if (!seen.add(names.get(i).toLowerCase(Locale.ROOT))) {
        Section place = i < items(key).size() ? items(key).get(i) : this;
        throw place.problem(key, "\"" + names.get(i) + "\" comes twice; rename or remove one");
      }
    }
  }

  /** The full paths of all values, nulls included, in the order of their lines. */
  public List<String> paths() {
    Map<String, Integer> lines = new TreeMap<>();
    collect(config.root(), "", lines);
    return lines.keySet().stream().sorted(Comparator.comparing(lines::get)).toList();
  }

  /** Such as {@code a = 1, b.c = [2, 3]}. */
  public String inWords() {
    return paths().stream()
        .map(path -> path + " = " + (has(path) ? inWords(config.getValue(path)) : "null"))
        .collect(Collectors.joining(", "));
  }

  static String inWords(ConfigValue value) {
    if (value instanceof ConfigList list) {
      return list.stream().map(Section::inWords).collect(Collectors.joining(", ", "[", "]"));
    }
    if (value instanceof ConfigObject object) {
      return "{" + new Section(object.toConfig()).inWords() + "}";
    }
    return value.valueType() == ConfigValueType.NULL ? "null" : value.atKey("v").getString("v");
  }

  public BadInputException problem(String key, String message) {
    return settings().problem(key, message);
  }

  private static void collect(ConfigObject object, String prefix, Map<String, Integer> lines) {
    object.forEach(
        (key, value) -> {
          String path = prefix + ConfigUtil.joinPath(key);
          if (value instanceof ConfigObject inner) {
            collect(inner, path + ".", lines);
          } else {
            lines.put(path, value.origin().lineNumber());
          }
        });
  }
}

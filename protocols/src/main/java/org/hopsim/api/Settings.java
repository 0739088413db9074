package org.hopsim.api;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigOrigin;
import com.typesafe.config.ConfigUtil;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueType;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.hopsim.settings.Place;
import org.hopsim.settings.Quantity;
import org.hopsim.settings.Spelling;

/**
 * One section of a scenario, with the defaults filled in. A value that does not fit ends in a
 * {@link BadInputException} that names its file, line and key.
 */
public final class Settings {
  /** The longest finite time: sums of a few such times still fit a {@code long}. */
  public static final long MAX_TIME = 1_000_000_000 * Time.SECOND;

  private static final String MAX_TIME_TEXT = Time.format(MAX_TIME);

  /** Such as 25-30s, 25s..30s or 25 to 30s; the sign of an exponent does not count. */
  private static final Pattern RANGE_IN_WORDS = Pattern.compile("[^eE\\s] *(-|–|\\.\\.| to ) *\\d");

  private final Config config;
  private final String prefix;
  private final Consumer<String> onRead;

  /** Empty where the nodes are not known. */
  private final List<String> nodeNames;

  private Settings(Config config, String prefix, Consumer<String> onRead, List<String> nodeNames) {
    this.config = config;
    this.prefix = prefix;
    this.onRead = onRead;
    this.nodeNames = nodeNames;
  }

  /** The top level of a resolved configuration. */
  public static Settings of(Config config) {
    return of(config, path -> {});
  }

  /** Also reports the full path of each key that is read, so that unused keys can be found. */
  public static Settings of(Config config, Consumer<String> onRead) {
    return new Settings(config, "", onRead, List.of());
  }

  /** The same settings, in which {@link #nodeName} takes only these names. */
  public Settings amongNodes(List<String> names) {
    return new Settings(config, prefix, onRead, names);
  }

  /** The text of the resource {@code defaults.conf} beside a class; empty if there is none. */
  public static String defaultsBeside(Class<?> owner) {
    try (InputStream in = owner.getResourceAsStream("defaults.conf")) {
      return in == null ? "" : new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public Settings section(String key) {
    if (!config.hasPathOrNull(key)) {
      return new Settings(ConfigFactory.empty(), prefix + key + ".", onRead, nodeNames);
    }
    if (value(key) instanceof ConfigObject object) {
      return new Settings(object.toConfig(), prefix + key + ".", onRead, nodeNames);
    }
    throw problem(key, "this is a section; write " + key + " { ... }");
  }

  /**
   * The items of a list, each as a section in which it is the value of the same key. A single value
   * counts as a list of one.
   */
  public List<Settings> items(String key) {
    if (!(value(key) instanceof ConfigList list)) {
      return List.of(this);
    }
    return list.stream()
        .map(item -> new Settings(item.atPath(key), prefix, onRead, nodeNames))
        .toList();
  }

  /** The items of a list such as {@code [{x = 1m}, {x = 2m}]}, which may hold only these keys. */
  public List<Settings> sections(String key, List<String> allowedKeys) {
    return items(key).stream().map(item -> item.sectionWithOnly(key, allowedKeys)).toList();
  }

  /** Written {@code [low, high]}, or as one value that is both. */
  public <T extends Comparable<T>> Range<T> range(
      String key, BiFunction<Settings, String, T> reader) {
    List<Settings> ends = items(key);
    if (ends.isEmpty() || ends.size() > 2) {
      throw problem(key, "give one value, or a range as [low, high]");
    }
    Settings first = ends.get(0);
    Settings last = ends.get(ends.size() - 1);
    if (RANGE_IN_WORDS.matcher(first.text(key)).find()) {
      throw problem(key, "write a range as [low, high], with a unit on each");
    }
    Range<T> range = new Range<>(reader.apply(first, key), reader.apply(last, key));
    if (range.low().compareTo(range.high()) > 0) {
      throw problem(
          key,
          "the low end comes first; did you mean ["
              + last.text(key)
              + ", "
              + first.text(key)
              + "]?");
    }
    return range;
  }

  /** Whether a key of a list item, which has no default, is given. */
  public boolean has(String key) {
    return config.hasPath(key);
  }

  /** The keys directly in this section, sorted. */
  public List<String> keys() {
    return config.root().keySet().stream().sorted().toList();
  }

  /** Whether the value is the given word, such as {@code auto}. */
  public boolean is(String key, String word) {
    return value(key).unwrapped() instanceof String text && text.strip().equalsIgnoreCase(word);
  }

  public String text(String key) {
    ConfigValueType type = value(key).valueType();
    if (type == ConfigValueType.OBJECT || type == ConfigValueType.LIST) {
      throw problem(key, "give a single value here, not a list or section");
    }
    return config.getString(key);
  }

  /** The name of one of the scenario's nodes. */
  public String nodeName(String key) {
    String name = text(key);
    if (!nodeNames.isEmpty() && !nodeNames.contains(name)) {
      throw problem(key, Spelling.noSuchNode(name, nodeNames));
    }
    return name;
  }

  /** One of the choices, in any letter case; returned as the choice is spelt. */
  public String choice(String key, List<String> choices) {
    String text = text(key).strip();
    return choices.stream()
        .filter(text::equalsIgnoreCase)
        .findFirst()
        .orElseThrow(
            () ->
                problem(key, "\"" + text + "\" is not known; " + Spelling.suggest(text, choices)));
  }

  /** The constant {@code L2_L3} is written {@code l2-l3}. */
  public <E extends Enum<E>> E choice(String key, Class<E> type) {
    E[] constants = type.getEnumConstants();
    List<String> names =
        Arrays.stream(constants)
            .map(constant -> constant.name().toLowerCase(Locale.ROOT).replace('_', '-'))
            .toList();
    return constants[names.indexOf(choice(key, names))];
  }

  /** Written on or off; true, false, yes and no do too. */
  public boolean flag(String key) {
    return switch (text(key).strip().toLowerCase(Locale.ROOT)) {
      case "true", "yes" -> true;
      case "false", "no" -> false;
      default -> choice(key, List.of("on", "off")).equals("on");
    };
  }

  public int integer(String key, int min, int max) {
    return (int) longInteger(key, min, max);
  }

  public long longInteger(String key, long min, long max) {
    BigDecimal number = plainNumber(key);
    requireWithin(key, number, BigDecimal.valueOf(min), BigDecimal.valueOf(max));
    if (number.stripTrailingZeros().scale() > 0) {
      throw problem(
          key,
          text(key)
              + " is not a whole number; did you mean "
              + Math.round(number.doubleValue())
              + "?");
    }
    return number.longValueExact();
  }

  /** A number with no unit. */
  public double number(String key, double min, double max) {
    BigDecimal number = plainNumber(key);
    requireWithin(key, number, BigDecimal.valueOf(min), BigDecimal.valueOf(max));
    return number.doubleValue();
  }

  /** A finite time in nanoseconds, zero or more. */
  public long time(String key) {
    return time(key, "0s", MAX_TIME_TEXT);
  }

  /** A finite time in nanoseconds, above zero. */
  public long positiveTime(String key) {
    return time(key, "1ns", MAX_TIME_TEXT);
  }

  /** Like {@link #positiveTime}, or {@link Time#NEVER} for {@code infinite}. */
  public long timeOrInfinite(String key) {
    return is(key, "infinite") ? Time.NEVER : positiveTime(key);
  }

  /** A time in nanoseconds. Here and below, the bounds are written as the user would write them. */
  public long time(String key, String min, String max) {
    return quantity(key, Quantity.TIME, min, max)
        .setScale(0, RoundingMode.HALF_UP)
        .longValueExact();
  }

  public double metres(String key, String min, String max) {
    return quantity(key, Quantity.LENGTH, min, max).doubleValue();
  }

  public double metresPerSecond(String key, String min, String max) {
    return quantity(key, Quantity.SPEED, min, max).doubleValue();
  }

  public double bitsPerSecond(String key, String min, String max) {
    return quantity(key, Quantity.RATE, min, max).doubleValue();
  }

  public double hertz(String key, String min, String max) {
    return quantity(key, Quantity.FREQUENCY, min, max).doubleValue();
  }

  public double decibels(String key, String min, String max) {
    return quantity(key, Quantity.GAIN, min, max).doubleValue();
  }

  public double dbm(String key, String min, String max) {
    return quantity(key, Quantity.POWER, min, max).doubleValue();
  }

  public long bytes(String key, String min, String max) {
    BigDecimal bytes = quantity(key, Quantity.SIZE, min, max);
    if (bytes.stripTrailingZeros().scale() > 0) {
      throw problem(
          key,
          text(key)
              + " is not a whole number of bytes; did you mean "
              + Math.round(bytes.doubleValue())
              + "B?");
    }
    return bytes.longValueExact();
  }

  /** A fault in a key's value, to be thrown. The message should end with the fix. */
  public BadInputException problem(String key, String message) {
    return new BadInputException(remark(key, message));
  }

  /** The message, after the key's file, line and full path. */
  public String remark(String key, String message) {
    ConfigOrigin origin = config.hasPath(key) ? config.getValue(key).origin() : config.origin();
    return Place.of(origin) + ": " + prefix + key + ": " + message;
  }

  private Settings sectionWithOnly(String key, List<String> allowedKeys) {
    if (!(value(key) instanceof ConfigObject)) {
      throw problem(
          key, "write each item in braces, with keys from: " + String.join(", ", allowedKeys));
    }
    Settings section = section(key);
    for (String given : section.keys()) {
      if (!allowedKeys.contains(given)) {
        throw section.problem(
            ConfigUtil.joinPath(given), "no such key; " + Spelling.suggest(given, allowedKeys));
      }
    }
    return section;
  }

  private ConfigValue value(String key) {
    if (!config.hasPath(key)) {
      throw problem(key, "this needs a value; add " + key + " = ...");
    }
    onRead.accept(prefix + key);
    return config.getValue(key);
  }

  private BigDecimal plainNumber(String key) {
    String text = text(key).strip();
    if (!text.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,3})?")) {
      throw problem(key, "\"" + text + "\" is not a number; write one with no unit");
    }
    return new BigDecimal(text);
  }

  private BigDecimal quantity(String key, Quantity kind, String min, String max) {
    String text = text(key);
    BigDecimal value;
    try {
      value = kind.parse(text);
    } catch (NumberFormatException e) {
      throw problem(key, String.valueOf(e.getMessage()));
    }
    if (value.compareTo(kind.parse(min)) < 0) {
      throw outOfRange(key, "small", min);
    }
    if (value.compareTo(kind.parse(max)) > 0) {
      throw outOfRange(key, "large", max);
    }
    return value;
  }

  private void requireWithin(String key, BigDecimal value, BigDecimal min, BigDecimal max) {
    if (value.compareTo(min) < 0) {
      throw outOfRange(key, "small", min.stripTrailingZeros().toPlainString());
    }
    if (value.compareTo(max) > 0) {
      throw outOfRange(key, "large", max.stripTrailingZeros().toPlainString());
    }
  }

  private BadInputException outOfRange(String key, String too, String nearest) {
    return problem(key, text(key) + " is too " + too + "; the nearest valid value is " + nearest);
  }
}

package org.hopsim.runs.scenario;

import static java.util.Objects.requireNonNull;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigOrigin;
import com.typesafe.config.ConfigUtil;
import com.typesafe.config.ConfigValue;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.hopsim.api.BadInputException;
import org.hopsim.node.RouterSettings;
import org.hopsim.runs.input.Line;
import org.hopsim.settings.Place;
import org.hopsim.settings.Spelling;

/** Refuses a key that has no default, and says which was meant. */
final class KnownKeys {
  /** A word this many edits from a key is taken for a misspelling of it. */
  private static final int SLIP = 2;

  private KnownKeys() {}

  static void check(Config config) {
    check(config.root(), Reference.config().root(), "");
  }

  private static void check(ConfigObject given, ConfigObject defaults, String prefix) {
    for (String key : new TreeSet<>(given.keySet())) {
      ConfigValue value = requireNonNull(given.get(key));
      ConfigValue usual = defaults.get(key);
      String path = prefix + key;
      if (usual == null) {
        boolean likeProtocol = prefix.equals("routing.") && value instanceof ConfigObject;
        throw problem(
            value,
            path,
            "no such key; "
                + suggestion(prefix, key, defaults.keySet())
                + (likeProtocol ? RouterSettings.PLUGIN_HINT : ""));
      }
      if (usual instanceof ConfigObject section) {
        checkSection(value, section, path);
      } else if (value instanceof ConfigObject object) {
        checkIsListItem(object, usual, path);
      }
    }
  }

  private static void checkSection(ConfigValue value, ConfigObject defaults, String path) {
    if (!(value instanceof ConfigObject section)) {
      throw problem(
          value, path, "this is a section; set one of its keys: " + listed(defaults.keySet()));
    }
    // A section with no defaults is a table whose keys are the user's, such as node names.
    if (!defaults.isEmpty()) {
      check(section, defaults, path + ".");
    }
  }

  /** A lone item may stand for a list of one. */
  private static void checkIsListItem(ConfigObject value, ConfigValue usual, String path) {
    if (!(usual instanceof ConfigList list)) {
      throw problem(
          value, path, "this takes one value, such as " + usual.unwrapped() + ", and has no keys");
    }
    if (!list.isEmpty() || value.keySet().stream().anyMatch(Line::isDecimal)) {
      throw problem(value, path, "this is a list; give it whole, in [ ]");
    }
  }

  private static String suggestion(String prefix, String key, Set<String> siblings) {
    if (key.contains(".")) {
      return "in quotes a dot is part of the key; put one section inside the other instead";
    }
    String sibling = Spelling.nearest(key, new TreeSet<>(siblings));
    List<String> paths = new ArrayList<>();
    collectPaths(Reference.config().root(), "", paths);
    String anywhere = Spelling.nearest(key, paths.stream().map(KnownKeys::lastKey).toList());
    int distance = Spelling.distance(key, anywhere);
    if (distance <= SLIP && distance < Spelling.distance(key, sibling)) {
      List<String> homes = paths.stream().filter(path -> lastKey(path).equals(anywhere)).toList();
      List<String> near = homes.stream().filter(path -> path.startsWith(prefix)).toList();
      return "did you mean " + String.join(" or ", near.isEmpty() ? homes : near) + "?";
    }
    return "did you mean " + prefix + sibling + "? The keys here are " + listed(siblings);
  }

  private static void collectPaths(ConfigObject section, String prefix, List<String> paths) {
    for (String key : new TreeSet<>(section.keySet())) {
      paths.add(prefix + ConfigUtil.joinPath(key));
      if (section.get(key) instanceof ConfigObject inner) {
        collectPaths(inner, prefix + key + ".", paths);
      }
    }
  }

  private static String lastKey(String path) {
    return path.substring(path.lastIndexOf('.') + 1);
  }

  private static String listed(Set<String> keys) {
    return String.join(", ", new TreeSet<>(keys));
  }

  private static BadInputException problem(ConfigValue value, String path, String message) {
    return new BadInputException(Place.of(originOf(value)) + ": " + path + ": " + message);
  }

  /** A section that --set made, or that was merged from several places, has no place of its own. */
  private static ConfigOrigin originOf(ConfigValue value) {
    if (value instanceof ConfigObject section && !section.isEmpty()) {
      ConfigOrigin inner = originOf(requireNonNull(section.get(Collections.min(section.keySet()))));
      return Place.source(inner).equals(Place.source(value.origin())) ? value.origin() : inner;
    }
    return value.origin();
  }
}

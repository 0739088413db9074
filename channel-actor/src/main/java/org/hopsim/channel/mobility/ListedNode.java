package org.hopsim.channel.mobility;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.hopsim.api.Settings;

/**
 * An item of a list such as {@code [{name = a, x = 0m, y = 20m}]}.
 *
 * @param item for the keys that a model adds
 */
public record ListedNode(String name, Point position, Settings item) {
  /** A node with no name is called by its place in the list, counted from 0. */
  public static List<ListedNode> readAll(Settings settings, String key, String... furtherKeys) {
    List<String> keys = Stream.concat(Stream.of("name", "x", "y"), Stream.of(furtherKeys)).toList();
    List<ListedNode> nodes = new ArrayList<>();
    Set<String> names = new HashSet<>();
    for (Settings item : settings.sections(key, keys)) {
      String name = item.has("name") ? item.text("name").strip() : Integer.toString(nodes.size());
      if (name.isEmpty() || !names.add(name)) {
        throw item.problem(
            "name", "\"" + name + "\" is empty or taken; give each node its own name");
      }
      nodes.add(new ListedNode(name, pointOf(item), item));
    }
    return nodes;
  }

  /** The keys {@code x} and {@code y} of an item. */
  public static Point pointOf(Settings item) {
    return new Point(coordinate(item, "x"), coordinate(item, "y"));
  }

  private static double coordinate(Settings item, String key) {
    return item.metres(key, "-100000km", "100000km");
  }
}

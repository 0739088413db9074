package org.hopsim.settings;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/** Finds what a misspelt word was most likely meant to be. */
public final class Spelling {
  private static final int NODES_TO_LIST = 8;

  private Spelling() {}

  /** The choice that is fewest edits away; the first of equals. There must be at least one. */
  public static String nearest(String word, Collection<String> choices) {
    return choices.stream()
        .min(Comparator.comparingInt(choice -> distance(word, choice)))
        .orElseThrow();
  }

  /** The edits between two words, letter case aside. */
  public static int distance(String a, String b) {
    return new DamerauLevenshteinDistance()
        .apply(a.toLowerCase(Locale.ROOT), b.toLowerCase(Locale.ROOT));
  }

  /** The message for a name that no node has. There is no use in guessing at a number. */
  public static String noSuchNode(String name, List<String> nodes) {
    String fault = "there is no node \"" + name + "\"; ";
    if (nodes.size() <= NODES_TO_LIST) {
      return fault + suggest(name, nodes);
    }
    String guess =
        name.matches("\\d*") ? "the " : "did you mean \"" + nearest(name, nodes) + "\"? The ";
    String some = String.join(", ", nodes.subList(0, 3)) + ", ... " + nodes.get(nodes.size() - 1);
    return fault + guess + nodes.size() + " nodes are " + some;
  }

  /** Such as {@code did you mean "disk"? The choices are disk, two-ray-ground}. */
  public static String suggest(String word, Collection<String> choices) {
    return "did you mean \""
        + nearest(word, choices)
        + "\"? The choices are "
        + String.join(", ", choices);
  }
}

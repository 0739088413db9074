package org.hopsim.runs.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.hopsim.api.BadInputException;
import org.jspecify.annotations.Nullable;

/** Estimates what HOCON grows to: thirty values that each name the last twice make a gigabyte. */
final class Substitutions {
  /** What is written for one key, in one place. */
  static final class Value {
    private final String path;
    private final int order;
    private final Function<String, BadInputException> blame;
    private final List<String> references = new ArrayList<>();
    private long written;
    private long expanded = -1;
    private int depth;

    private Value(String path, int order, Function<String, BadInputException> blame) {
      this.path = path;
      this.order = order;
      this.blame = blame;
    }

    void add(int characters, @Nullable String reference) {
      written += characters;
      if (reference != null) {
        references.add(reference.replace("\"", "").strip() + ".");
      }
    }
  }

  private final List<Value> all = new ArrayList<>();

  /** Each path ends in a dot, so that those within it follow it directly. */
  private final NavigableMap<String, List<Value>> byPath = new TreeMap<>();

  Value define(String path, Function<String, BadInputException> blame) {
    Value value = new Value(path + ".", all.size(), blame);
    all.add(value);
    byPath.computeIfAbsent(value.path, unused -> new ArrayList<>()).add(value);
    return value;
  }

  void check() {
    long total = 0;
    for (Value value : all) {
      total += expand(value, 0);
      requireSmall(total, value);
    }
  }

  private long expand(Value value, int callers) {
    if (value.expanded < 0 && callers <= HoconLimits.MAX_DEPTH) {
      // Set first, so that a cycle ends here; the library reports it.
      value.expanded = value.written;
      long size = value.written;
      for (String reference : value.references) {
        for (Value named : namedBy(reference, value)) {
          size += expand(named, callers + 1);
          value.depth = Math.max(value.depth, named.depth + 1);
          requireSmall(size, value);
        }
      }
      value.expanded = size;
    }
    if (Math.max(callers, value.depth) > HoconLimits.MAX_DEPTH) {
      throw value.blame.apply(
          "substitutions are nested too deeply; the limit is " + HoconLimits.MAX_DEPTH);
    }
    return value.expanded;
  }

  /** A value that names its own key means what was there before it. */
  private List<Value> namedBy(String reference, Value from) {
    boolean itself = from.path.startsWith(reference);
    List<Value> named = new ArrayList<>();
    String afterAllWithin = reference.substring(0, reference.length() - 1) + '/';
    byPath
        .subMap(reference, afterAllWithin)
        .forEach(
            (path, values) -> {
              List<Value> seen =
                  values.stream().filter(value -> !itself || value.order < from.order).toList();
              boolean replaced = itself && path.equals(reference) && !seen.isEmpty();
              named.addAll(replaced ? seen.subList(seen.size() - 1, seen.size()) : seen);
            });
    return named;
  }

  private static void requireSmall(long size, Value value) {
    if (size > HoconLimits.MAX_CHARACTERS) {
      throw value.blame.apply(
          "the substitutions make over 50 MB of this; use fewer within each other");
    }
  }
}

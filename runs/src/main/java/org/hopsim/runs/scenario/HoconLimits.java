package org.hopsim.runs.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hopsim.api.BadInputException;
import org.hopsim.runs.input.Line;
import org.hopsim.settings.TextFile;
import org.jspecify.annotations.Nullable;

/**
 * Refuses HOCON that would exhaust the library's stack or memory, before the library sees it. It
 * reads only as much of the syntax as that needs, and leaves faults to the library.
 */
final class HoconLimits {
  static final int MAX_CHARACTERS = 50_000_000;
  static final int MAX_DEPTH = 100;

  /** Stands in a path for the items of a list, which no substitution can name. */
  private static final String ITEM = "[]";

  private static final Pattern TOKEN =
      Pattern.compile(
          "(?<comment>(?:#|//)[^\\n]*+)"
              + "|\\$\\{\\??(?<reference>[^}\\n$]*+)}"
              + "|(?<text>\"\"\"(?s:.*?)(?:\"{3,}+|\\z)|\"(?:[^\"\\\\\\n]++|\\\\.)*+\"?)"
              + "|(?<word>[^\\s\"#/${}\\[\\],.:=+]++)"
              + "|\\S|\\n");

  /** A section or list that is open, and the key at which the reader stands in it. */
  private static final class Level {
    final boolean list;
    final List<String> key = new ArrayList<>(List.of(""));
    boolean inValue;

    Level(boolean list) {
      this.list = list;
      reset();
    }

    void reset() {
      key.clear();
      key.add(list ? ITEM : "");
      inValue = list;
    }
  }

  private final Substitutions substitutions;
  private final Function<Integer, Function<String, BadInputException>> blame;
  private final List<Level> levels = new ArrayList<>(List.of(new Level(false)));
  private Substitutions.@Nullable Value value;
  private int line = 1;

  private HoconLimits(
      Substitutions substitutions, Function<Integer, Function<String, BadInputException>> blame) {
    this.substitutions = substitutions;
    this.blame = blame;
  }

  /** Also notes the file's values, for a check once all includes are read. */
  static void check(TextFile file, Substitutions substitutions) {
    if (file.text().length() > MAX_CHARACTERS) {
      throw new BadInputException(
          file.name()
              + ": a scenario or study may have 50 MB at most; name a trace in one, as mobility.file");
    }
    new HoconLimits(substitutions, line -> new Line(file.name(), line)::problem).scan(file.text());
  }

  /** For the value of a flag. */
  static void check(String place, String text) {
    Substitutions substitutions = new Substitutions();
    new HoconLimits(substitutions, line -> message -> new BadInputException(place + ": " + message))
        .scan(text);
    substitutions.check();
  }

  private void scan(String text) {
    Matcher token = TOKEN.matcher(text);
    while (token.find()) {
      if (token.start("comment") >= 0) {
        continue;
      }
      if (token.start("text") < 0 && token.start("word") < 0 && token.start("reference") < 0) {
        punctuation(text.charAt(token.start()));
      } else if (!innermost().inValue) {
        List<String> key = innermost().key;
        key.set(key.size() - 1, token.group().replace("\"", ""));
      } else {
        currentValue().add(token.end() - token.start(), token.group("reference"));
      }
      line += (int) token.group().chars().filter(c -> c == '\n').count();
    }
  }

  private void punctuation(char mark) {
    Level level = innermost();
    switch (mark) {
      case '=', ':' -> level.inValue = true;
      case '.' -> {
        if (!level.inValue) {
          level.key.add("");
          checkDepth();
        }
      }
      case '{', '[' -> {
        levels.add(new Level(mark == '['));
        value = null;
        checkDepth();
      }
      case '}', ']' -> {
        if (levels.size() > 1) {
          levels.remove(levels.size() - 1);
        }
        value = null;
      }
      case ',', '\n' -> {
        level.reset();
        value = null;
      }
      default -> {}
    }
  }

  private void checkDepth() {
    if (levels.stream().mapToInt(level -> level.key.size()).sum() > MAX_DEPTH + 1) {
      throw blame
          .apply(line)
          .apply("sections or lists are nested too deeply; the limit is " + MAX_DEPTH);
    }
  }

  private Substitutions.Value currentValue() {
    if (value == null) {
      List<String> path =
          levels.stream()
              .flatMap(level -> level.key.stream())
              .filter(key -> !key.isEmpty())
              .toList();
      value = substitutions.define(String.join(".", path), blame.apply(line));
    }
    return value;
  }

  private Level innermost() {
    return levels.get(levels.size() - 1);
  }
}

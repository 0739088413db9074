package org.hopsim.runs.input;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.hopsim.settings.TextFile;

/** Splits the plain Tcl that ns-2's generators write into commands. */
public final class TclScript {
  /** Far more than any banner before a script's first command. */
  private static final int LINES_TO_LOOK_AT = 20;

  private TclScript() {}

  /** Whether the file begins like an ns-2 script. */
  public static boolean recognises(TextFile file) {
    return file.text()
        .lines()
        .map(String::strip)
        .filter(line -> !line.isEmpty() && !line.startsWith("#"))
        .limit(LINES_TO_LOOK_AT)
        .anyMatch(line -> line.startsWith("$") || (line.startsWith("set ") && line.contains("[")));
  }

  public static void forEachCommand(TextFile file, Consumer<TclCommand> action) {
    long number = 0;
    for (Iterator<String> lines = file.text().lines().iterator(); lines.hasNext(); ) {
      Line line = new Line(file.name(), ++number);
      for (List<String> words : split(line, lines.next())) {
        if (words.size() == 4 && words.get(0).startsWith("$") && words.get(1).equals("at")) {
          OptionalLong time = OptionalLong.of(line.time("the time", words.get(2)));
          // The ONE escapes the $ of a timed command.
          split(line, words.get(3).replace("\\$", "$"))
              .forEach(inner -> action.accept(new TclCommand(line, time, inner)));
        } else {
          action.accept(new TclCommand(line, OptionalLong.empty(), words));
        }
      }
    }
  }

  /** Quotes and braces make one word. Square brackets are words of their own. */
  private static List<List<String>> split(Line line, String text) {
    List<List<String>> commands = new ArrayList<>();
    List<String> words = new ArrayList<>();
    int at = 0;
    while (at < text.length() && text.charAt(at) != '#') {
      char first = text.charAt(at);
      int end = endOfWord(line, text, at);
      if (first == ';') {
        commands.add(words);
        words = new ArrayList<>();
      } else if (first == '"' || first == '{') {
        words.add(text.substring(at + 1, end - 1));
      } else if (!Character.isWhitespace(first)) {
        words.add(text.substring(at, end));
      }
      at = end;
    }
    commands.add(words);
    commands.removeIf(List::isEmpty);
    return commands;
  }

  private static int endOfWord(Line line, String text, int start) {
    char first = text.charAt(start);
    if (first == '"' || first == '{') {
      char closer = first == '"' ? '"' : '}';
      int close = text.indexOf(closer, start + 1);
      if (close < 0) {
        throw line.problem(
            "the closing " + closer + " is missing; each command must be whole, on one line");
      }
      return close + 1;
    }
    int end = start;
    while (end < text.length() && !standsAlone(text.charAt(end))) {
      end++;
    }
    return Math.max(end, start + 1);
  }

  private static boolean standsAlone(char c) {
    return c == ';' || c == '[' || c == ']' || Character.isWhitespace(c);
  }
}

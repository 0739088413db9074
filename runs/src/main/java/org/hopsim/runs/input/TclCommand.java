package org.hopsim.runs.input;

import java.util.List;
import java.util.OptionalLong;
import org.hopsim.api.BadInputException;

/**
 * One command of an ns-2 script, split into words and never executed.
 *
 * @param time present if the command stood in {@code $ns_ at TIME "..."}
 */
public record TclCommand(Line line, OptionalLong time, List<String> words) {
  /** Stands for any word in {@link #is}. */
  public static final String ANY = "*";

  /** Whether the command has exactly these words. */
  public boolean is(String... pattern) {
    if (words.size() != pattern.length) {
      return false;
    }
    for (int i = 0; i < pattern.length; i++) {
      if (!pattern[i].equals(ANY) && !pattern[i].equals(words.get(i))) {
        return false;
      }
    }
    return true;
  }

  public String word(int index) {
    return words.get(index);
  }

  /** The name of the node that a word refers to: 7 for {@code $node_(7)}, n7 for {@code $n7}. */
  public String nodeName(int index) {
    String word = word(index);
    int open = word.indexOf('(');
    String name =
        open > 0 && word.endsWith(")")
            ? word.substring(open + 1, word.length() - 1)
            : word.substring(Math.min(1, word.length()));
    if (!word.startsWith("$") || name.isEmpty() || name.contains("$") || name.contains("(")) {
      throw line.problem(Line.quote(word) + " is not a node; write one as $node_(7)");
    }
    return name;
  }

  /** A fault to be thrown for a command that the reader does not know. */
  public BadInputException notUnderstood(String expected) {
    return line.problem(
        Line.quote(String.join(" ", words))
            + " is not understood. Tcl is not executed; this file may hold "
            + expected);
  }
}

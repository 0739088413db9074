package org.hopsim.runs.traffic;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.hopsim.api.BadInputException;
import org.hopsim.runs.input.Line;
import org.hopsim.settings.Spelling;

/** Finds nodes by the names that the movement gave them. */
public final class Roster {
  private static final int NAMES_TO_LIST = 8;

  private final List<String> names;
  private final Map<String, Integer> numbers = new HashMap<>();

  public Roster(List<String> names) {
    this.names = names;
    names.forEach(name -> numbers.put(name, numbers.size()));
  }

  /** The node's number; {@code blame} adds the place to a message. */
  public int find(String name, Function<String, BadInputException> blame) {
    Integer number = numbers.get(name);
    if (number == null) {
      // Data frames write whole numbers as 7.0.
      number = numbers.get(name.replaceFirst("^(\\d+)[.,]0$", "$1"));
    }
    if (number == null) {
      throw blame.apply("there is no node " + Line.quote(name) + "; " + choices(name));
    }
    return number;
  }

  /** Like {@link #find}, for the other end of a flow. */
  public int findDestination(String name, int source, Function<String, BadInputException> blame) {
    int destination = find(name, blame);
    if (destination == source) {
      throw blame.apply("node " + name + " would send to itself; choose another destination");
    }
    return destination;
  }

  private String choices(String name) {
    if (names.size() <= NAMES_TO_LIST) {
      return Spelling.suggest(name, names);
    }
    String guess =
        Line.isDecimal(name) ? "" : "did you mean \"" + Spelling.nearest(name, names) + "\"? ";
    return guess
        + (guess.isEmpty() ? "the " : "The ")
        + names.size()
        + " nodes are "
        + String.join(", ", names.subList(0, 3))
        + ", ... "
        + names.get(names.size() - 1);
  }
}

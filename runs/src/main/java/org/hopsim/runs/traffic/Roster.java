package org.hopsim.runs.traffic;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.hopsim.api.BadInputException;
import org.hopsim.settings.Spelling;

/** Finds nodes by the names that the movement gave them. */
public final class Roster {
  private final List<String> names;
  private final Map<String, Integer> numbers = new HashMap<>();

  public Roster(List<String> names) {
    this.names = names;
    names.forEach(name -> numbers.put(name, numbers.size()));
  }

  public List<String> names() {
    return names;
  }

  /** The node's number; {@code blame} adds the place to a message. */
  public int find(String name, Function<String, BadInputException> blame) {
    Integer number = numbers.get(name);
    if (number == null) {
      // Data frames write whole numbers as 7.0.
      number = numbers.get(name.replaceFirst("^(\\d+)[.,]0$", "$1"));
    }
    if (number == null) {
      throw blame.apply(Spelling.noSuchNode(name, names));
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
}

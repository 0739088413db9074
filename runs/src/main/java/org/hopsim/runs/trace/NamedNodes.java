package org.hopsim.runs.trace;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.hopsim.channel.mobility.Movement;
import org.hopsim.channel.mobility.Stage;
import org.hopsim.channel.mobility.Trajectory;
import org.hopsim.runs.input.Line;

/** What a reader has gathered about each node, by name. */
public final class NamedNodes<T> {
  /** Puts 9 before 10, and n9 before n10. */
  private static final Comparator<String> NAME_ORDER =
      Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());

  private final Map<String, T> nodes = new LinkedHashMap<>();

  /** The node of this name, which is made at its first mention. */
  public T get(String name, Line line, Supplier<T> maker) {
    T node = nodes.get(name);
    if (node == null) {
      if (nodes.size() == Stage.MAX_NODES) {
        throw line.problem("this is one node more than the limit, " + Stage.MAX_NODES);
      }
      node = maker.get();
      nodes.put(name, node);
    }
    return node;
  }

  /** In the order of their first mention. */
  public Map<String, T> all() {
    return Collections.unmodifiableMap(nodes);
  }

  /** Lets go of each node as it is done with it, so that a large trace is not held twice. */
  public Movement drain(Trace trace, Function<T, Trajectory> trajectoryOf) {
    if (nodes.isEmpty()) {
      throw trace.problem("this file places no node");
    }
    List<String> names = nodes.keySet().stream().sorted(NAME_ORDER).toList();
    List<Trajectory> trajectories = new ArrayList<>();
    names.forEach(name -> trajectories.add(trajectoryOf.apply(requireNonNull(nodes.remove(name)))));
    return new Movement(names, List.copyOf(trajectories));
  }
}

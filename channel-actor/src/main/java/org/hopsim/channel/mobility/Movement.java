package org.hopsim.channel.mobility;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The nodes of a scenario: what each is called, and where it is.
 *
 * @param contacts null unless a contact trace decides who hears whom
 */
public record Movement(
    List<String> names, List<Trajectory> trajectories, @Nullable List<Contact> contacts) {
  private static final double RING_METRES = 100;

  /** Nodes whose positions decide who hears whom. */
  public Movement(List<String> names, List<Trajectory> trajectories) {
    this(names, trajectories, null);
  }

  /** Nodes that hear each other only during contacts. They stand on a ring, just to be drawn. */
  public static Movement ofContacts(List<String> names, List<Contact> contacts) {
    List<Trajectory> ring = new ArrayList<>();
    for (int node = 0; node < names.size(); node++) {
      double angle = 2 * Math.PI * node / names.size();
      ring.add(
          Trajectory.fixed(
              RING_METRES * (1 + StrictMath.cos(angle)),
              RING_METRES * (1 + StrictMath.sin(angle))));
    }
    return new Movement(List.copyOf(names), List.copyOf(ring), List.copyOf(contacts));
  }

  /** Nodes named 0, 1, 2 and so on. */
  public static Movement numbered(int nodes, IntFunction<Trajectory> trajectoryOf) {
    return new Movement(
        IntStream.range(0, nodes).mapToObj(Integer::toString).toList(),
        IntStream.range(0, nodes).mapToObj(trajectoryOf).toList());
  }

  /** A box that holds every node from the start until a time. */
  public Box boundsUntil(long time) {
    return trajectories.stream()
        .map(trajectory -> trajectory.boundsDuring(0, time))
        .reduce(Box.EMPTY, Box::including);
  }
}

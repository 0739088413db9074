package org.hopsim.channel.mobility;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The nodes of a scenario: what each is called, and where it is. */
public record Movement(List<String> names, List<Trajectory> trajectories) {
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

package org.hopsim.channel.cell;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.hopsim.channel.mobility.Box;
import org.hopsim.channel.mobility.Trajectory;

/** Divides the plane into rectangles that start with equal numbers of nodes. */
public final class Partition {
  private sealed interface Area {}

  private record Whole(int cell) implements Area {}

  /** A node exactly on the cut belongs to the upper part. */
  private record Split(boolean acrossX, double cut, Area lower, Area upper) implements Area {}

  private final List<Trajectory> trajectories;
  private final int cells;
  private final Area root;

  public Partition(List<Trajectory> trajectories, int cells) {
    this.trajectories = trajectories;
    this.cells = cells;
    this.root = divide(trajectories, 0, cells);
  }

  public int cells() {
    return cells;
  }

  public int cellOf(int node, long time) {
    Area area = root;
    while (area instanceof Split split) {
      area =
          coordinate(trajectories.get(node), split.acrossX(), time) < split.cut()
              ? split.lower()
              : split.upper();
    }
    return ((Whole) area).cell();
  }

  /**
   * For each cell, a box around where the nodes that it has at {@code from} go until {@code to}.
   */
  List<Box> territories(long from, long to) {
    List<Box> boxes = new ArrayList<>(Collections.nCopies(cells, Box.EMPTY));
    for (int node = 0; node < trajectories.size(); node++) {
      int cell = cellOf(node, from);
      boxes.set(cell, boxes.get(cell).including(trajectories.get(node).boundsDuring(from, to)));
    }
    return boxes;
  }

  private static Area divide(List<Trajectory> nodes, int firstCell, int cells) {
    if (cells == 1 || nodes.isEmpty()) {
      return new Whole(firstCell);
    }
    Box box = nodes.stream().map(node -> node.boundsDuring(0, 0)).reduce(Box.EMPTY, Box::including);
    boolean acrossX = box.width() >= box.height();
    double[] sorted =
        nodes.stream().mapToDouble(node -> coordinate(node, acrossX, 0)).sorted().toArray();
    int lowerCells = cells / 2;
    int index = (int) ((long) sorted.length * lowerCells / cells);
    // Where many nodes share the lowest coordinate, as in a grid, the lower part must not end up
    // empty.
    while (index < sorted.length - 1 && sorted[index] == sorted[0]) {
      index++;
    }
    double cut = sorted[index];
    return new Split(
        acrossX,
        cut,
        divide(
            nodes.stream().filter(node -> coordinate(node, acrossX, 0) < cut).toList(),
            firstCell,
            lowerCells),
        divide(
            nodes.stream().filter(node -> coordinate(node, acrossX, 0) >= cut).toList(),
            firstCell + lowerCells,
            cells - lowerCells));
  }

  private static double coordinate(Trajectory node, boolean alongX, long time) {
    return alongX ? node.xAt(time) : node.yAt(time);
  }
}

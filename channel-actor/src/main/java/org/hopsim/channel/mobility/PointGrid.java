package org.hopsim.channel.mobility;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.function.IntConsumer;

/** Finds the nodes near a place without looking at all of them. */
public final class PointGrid {
  private final double side;
  private final Long2ObjectOpenHashMap<IntArrayList> squares = new Long2ObjectOpenHashMap<>();
  private final IntArrayList all = new IntArrayList();

  public PointGrid(double side) {
    this.side = side;
  }

  public void add(int node, double x, double y) {
    squares.computeIfAbsent(key(index(x), index(y)), unused -> new IntArrayList()).add(node);
    all.add(node);
  }

  /** Visits every node within the margin of the box, and perhaps some further off. */
  public void forEachNear(Box box, double margin, IntConsumer action) {
    long left = index(box.minX() - margin);
    long right = index(box.maxX() + margin);
    long bottom = index(box.minY() - margin);
    long top = index(box.maxY() + margin);
    if ((right - left + 1.0) * (top - bottom + 1.0) > all.size()) {
      all.forEach(action);
      return;
    }
    for (long column = left; column <= right; column++) {
      for (long row = bottom; row <= top; row++) {
        IntArrayList square = squares.get(key(column, row));
        if (square != null) {
          square.forEach(action);
        }
      }
    }
  }

  private long index(double coordinate) {
    return (int) Math.floor(coordinate / side);
  }

  private static long key(long column, long row) {
    return column << Integer.SIZE | (row & 0xffffffffL);
  }
}

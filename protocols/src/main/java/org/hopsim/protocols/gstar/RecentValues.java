package org.hopsim.protocols.gstar;

import java.util.Arrays;

/** The last few values of a series. Until there are enough, it works on those that it has. */
final class RecentValues {
  private final double[] values;
  private int size;
  private int next;

  RecentValues(int capacity) {
    values = new double[capacity];
  }

  void add(double value) {
    values[next] = value;
    next = (next + 1) % values.length;
    size = Math.min(size + 1, values.length);
  }

  /** Exact for equal values, so that rounding cannot put a steady ratio above its own mean. */
  double mean() {
    double offsets = 0;
    for (int i = 1; i < size; i++) {
      offsets += values[i] - values[0];
    }
    return values[0] + offsets / size;
  }

  double median() {
    double[] sorted = Arrays.copyOf(values, size);
    Arrays.sort(sorted);
    return (sorted[(size - 1) / 2] + sorted[size / 2]) / 2;
  }
}

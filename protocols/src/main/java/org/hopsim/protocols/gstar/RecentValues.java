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

  double mean() {
    double sum = 0;
    for (int i = 0; i < size; i++) {
      sum += values[i];
    }
    return sum / size;
  }

  double median() {
    double[] sorted = Arrays.copyOf(values, size);
    Arrays.sort(sorted);
    return (sorted[(size - 1) / 2] + sorted[size / 2]) / 2;
  }
}

package org.hopsim.runs.study.data;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Two samples, cut to the repetitions in which both have a value. */
public final class Pairs {
  private final double[] first;
  private final double[] second;

  public Pairs(double[] first, double[] second) {
    int[] both =
        IntStream.range(0, Math.min(first.length, second.length))
            .filter(k -> !Double.isNaN(first[k]) && !Double.isNaN(second[k]))
            .toArray();
    this.first = Arrays.stream(both).mapToDouble(k -> first[k]).toArray();
    this.second = Arrays.stream(both).mapToDouble(k -> second[k]).toArray();
  }

  /** The first less the second. */
  public Estimate difference() {
    return Estimate.of(
        IntStream.range(0, first.length).mapToDouble(k -> first[k] - second[k]).toArray());
  }

  /** The mean of the second. */
  public double baseline() {
    return Estimate.of(second).mean();
  }

  /** The difference of the means as a share of the second, with a delta-method interval. */
  public Estimate relativeDifference() {
    double baseline = baseline();
    double ratio = Estimate.of(first).mean() / baseline;
    double change = difference().mean() / Math.abs(baseline);
    return Estimate.of(
        IntStream.range(0, first.length)
            .mapToDouble(k -> change + (first[k] - ratio * second[k]) / Math.abs(baseline))
            .toArray());
  }
}

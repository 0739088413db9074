package org.hopsim.runs.study.data;

import java.util.Arrays;
import org.hipparchus.distribution.continuous.TDistribution;

/**
 * A mean with its Student-t 95% interval. The mean is NaN with no value, the rest with one.
 *
 * @param deviation the sample's standard deviation
 */
public record Estimate(int n, double mean, double deviation, double halfWidth) {
  private static final double UPPER_TAIL = 0.975;

  /** NaN stands for no value, and is left out. */
  public static Estimate of(double... sample) {
    double[] values = Arrays.stream(sample).filter(value -> !Double.isNaN(value)).toArray();
    int n = values.length;
    double mean = Arrays.stream(values).average().orElse(Double.NaN);
    if (n < 2) {
      return new Estimate(n, mean, Double.NaN, Double.NaN);
    }
    if (Arrays.stream(values).distinct().count() == 1) {
      return new Estimate(n, values[0], 0, 0);
    }
    double deviation =
        Math.sqrt(
            Arrays.stream(values).map(value -> (value - mean) * (value - mean)).sum() / (n - 1));
    double t = new TDistribution(n - 1, 1e-12).inverseCumulativeProbability(UPPER_TAIL);
    return new Estimate(n, mean, deviation, t * deviation / Math.sqrt(n));
  }

  public double low() {
    return mean - halfWidth;
  }

  public double high() {
    return mean + halfWidth;
  }
}

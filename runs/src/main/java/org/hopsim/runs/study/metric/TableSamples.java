package org.hopsim.runs.study.metric;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What one run showed in a timeline's row, at each multiple of the interval after zero.
 *
 * @param curves by column; NaN where the row was missing or the cell was no number
 * @param marked the samples that had the value to be marked
 */
public record TableSamples(List<double[]> curves, BitSet marked) {
  public boolean isBlank() {
    return curves.stream().flatMapToDouble(Arrays::stream).allMatch(Double::isNaN);
  }

  /** The root mean square of the last curve's steps; NaN if it has none. */
  public double roughness() {
    double[] curve = curves.get(curves.size() - 1);
    return Math.sqrt(
        IntStream.range(1, curve.length)
            .mapToDouble(i -> (curve[i] - curve[i - 1]) * (curve[i] - curve[i - 1]))
            .filter(square -> !Double.isNaN(square))
            .average()
            .orElse(Double.NaN));
  }
}

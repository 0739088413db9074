package org.hopsim.runs.study.figure;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** An axis from one round number to another, with its ticks. */
record Scale(double low, double high, boolean logarithmic, List<Double> ticks) {
  private static final int STEPS = 6;

  /** Covers the values; a logarithmic one ignores those that are not above zero. */
  static Scale covering(double[] values, boolean logarithmic) {
    double[] usable =
        Arrays.stream(values)
            .filter(value -> Double.isFinite(value) && (!logarithmic || value > 0))
            .sorted()
            .toArray();
    if (usable.length == 0) {
      return covering(new double[] {logarithmic ? 1 : 0}, logarithmic);
    }
    double least = usable[0];
    double most = usable[usable.length - 1];
    if (logarithmic) {
      int first = (int) Math.floor(StrictMath.log10(least));
      int last = Math.max(first + 1, (int) Math.ceil(StrictMath.log10(most)));
      List<Double> ticks =
          IntStream.rangeClosed(first, last)
              .mapToObj(power -> BigDecimal.ONE.scaleByPowerOfTen(power).doubleValue())
              .toList();
      return new Scale(ticks.get(0), ticks.get(ticks.size() - 1), true, ticks);
    }
    double spread =
        most - least > 1e-9 * Math.abs(most) ? most - least : Math.max(1, Math.abs(most));
    BigDecimal step = roundStep(spread / STEPS);
    long first = BigDecimal.valueOf(least).divide(step, 0, RoundingMode.FLOOR).longValue();
    long last =
        Math.max(
            first + 1, BigDecimal.valueOf(most).divide(step, 0, RoundingMode.CEILING).longValue());
    List<Double> ticks =
        LongStream.rangeClosed(first, last)
            .mapToObj(i -> step.multiply(BigDecimal.valueOf(i)).doubleValue())
            .toList();
    return new Scale(ticks.get(0), ticks.get(ticks.size() - 1), false, ticks);
  }

  boolean canShow(double value) {
    return Double.isFinite(value) && (!logarithmic || value > 0);
  }

  /** From 0 at the low end to 1 at the high one; what lies outside is put at the end. */
  double fraction(double value) {
    double within = Math.max(low, Math.min(high, value));
    return logarithmic
        ? StrictMath.log(within / low) / StrictMath.log(high / low)
        : (within - low) / (high - low);
  }

  private static BigDecimal roundStep(double least) {
    BigDecimal power = BigDecimal.ONE.scaleByPowerOfTen((int) Math.floor(StrictMath.log10(least)));
    return Stream.of(1, 2, 5, 10, 20)
        .map(factor -> power.multiply(BigDecimal.valueOf(factor)))
        .filter(step -> step.doubleValue() >= least)
        .findFirst()
        .orElseThrow();
  }
}

package org.hopsim.runs.study.data;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Writes a study's numbers, the same in every locale. */
public final class Digits {
  private Digits() {}

  /** With the digits that identify the double, and no exponent; empty for no value. */
  public static String exact(double value) {
    return Double.isNaN(value)
        ? ""
        : plain(new BigDecimal(com.fasterxml.jackson.core.io.NumberOutput.toString(value, true)));
  }

  /** To so many significant digits, but never rounding the whole part. */
  public static String rounded(double value, int digits) {
    BigDecimal number = BigDecimal.valueOf(value);
    int decimals = Math.max(0, digits - (number.precision() - number.scale()));
    return plain(number.setScale(decimals, RoundingMode.HALF_EVEN));
  }

  private static String plain(BigDecimal number) {
    return number.stripTrailingZeros().toPlainString();
  }
}

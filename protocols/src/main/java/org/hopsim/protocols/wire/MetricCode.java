package org.hopsim.protocols.wire;

/** The 12-bit link metrics of RFC 7181 section 6.2. */
public final class MetricCode {
  public static final int MINIMUM_METRIC = 1;
  public static final int MAXIMUM_METRIC = (1 << 24) - 256;

  private MetricCode() {}

  /** The code of the smallest metric that is not below the given one. */
  public static int encode(int metric) {
    if (metric < MINIMUM_METRIC || metric > MAXIMUM_METRIC) {
      throw new IllegalArgumentException("not a link metric: " + metric);
    }
    int shifted = metric + 256;
    int exponent = 0;
    while (shifted > 512 << exponent) {
      exponent++;
    }
    int step = 1 << exponent;
    int mantissa = (shifted + step - 1) / step - 257;
    return exponent * 256 + mantissa;
  }

  public static int decode(int code) {
    return ((257 + code % 256) << (code / 256)) - 256;
  }

  /** The metric as a receiver reads it. */
  public static int roundUp(int metric) {
    return decode(encode(metric));
  }
}

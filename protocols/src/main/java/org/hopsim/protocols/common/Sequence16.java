package org.hopsim.protocols.common;

/**
 * Sequence numbers of 16 bits, which wrap around (RFC 7181 section 21). They are kept as plain
 * integers so that tables of them stay dense; compare them only here.
 */
public final class Sequence16 {
  public static final int MAX = 0xffff;

  private Sequence16() {}

  public static int next(int number) {
    return (number + 1) & MAX;
  }

  /** By how many steps a number is newer than another; negative if it is older. */
  public static int ahead(int number, int other) {
    return (short) (number - other);
  }

  public static boolean isNewer(int number, int other) {
    return ahead(number, other) > 0;
  }
}

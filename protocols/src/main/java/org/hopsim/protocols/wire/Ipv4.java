package org.hopsim.protocols.wire;

/** The addresses of routers: router 0 is 10.0.0.1, and the others follow. */
public final class Ipv4 {
  public static final int ADDRESS_BYTES = 4;

  private static final int FIRST_ADDRESS = 10 << 24 | 1;

  private Ipv4() {}

  public static int addressOf(int router) {
    return FIRST_ADDRESS + router;
  }

  public static int routerOf(int address) {
    return address - FIRST_ADDRESS;
  }

  /** Such as {@code 10.0.0.1}. */
  public static String format(int address) {
    return (address >>> 24)
        + "."
        + (address >> 16 & 255)
        + "."
        + (address >> 8 & 255)
        + "."
        + (address & 255);
  }

  public static Octets octetsOf(int router) {
    return Octets.ofNumber(addressOf(router), ADDRESS_BYTES);
  }
}

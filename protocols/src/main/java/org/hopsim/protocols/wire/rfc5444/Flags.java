package org.hopsim.protocols.wire.rfc5444;

/** The flag bits of RFC 5444 section 5, as masks on the byte that holds them. */
final class Flags {
  static final int PACKET_HAS_SEQUENCE = 0x08;
  static final int PACKET_HAS_TLVS = 0x04;

  static final int HAS_ORIGINATOR = 0x80;
  static final int HAS_HOP_LIMIT = 0x40;
  static final int HAS_HOP_COUNT = 0x20;
  static final int HAS_SEQUENCE = 0x10;
  static final int ADDRESS_LENGTH = 0x0f;

  static final int HAS_HEAD = 0x80;
  static final int HAS_FULL_TAIL = 0x40;
  static final int HAS_ZERO_TAIL = 0x20;
  static final int HAS_ONE_PREFIX = 0x10;
  static final int HAS_MANY_PREFIXES = 0x08;

  static final int HAS_EXTENSION = 0x80;
  static final int HAS_ONE_INDEX = 0x40;
  static final int HAS_TWO_INDEXES = 0x20;
  static final int HAS_VALUE = 0x10;
  static final int HAS_LONG_LENGTH = 0x08;
  static final int IS_MULTIVALUE = 0x04;

  private Flags() {}

  /** Whether every bit of the mask is set. */
  static boolean has(int flags, int mask) {
    return (flags & mask) == mask;
  }

  static int when(boolean condition, int mask) {
    return condition ? mask : 0;
  }

  /** Guards a number that goes into a field, where it would otherwise be cut short unseen. */
  static void requireWithin(int value, int min, int max, String field) {
    if (value < min || value > max) {
      throw new IllegalArgumentException(
          field + " must be from " + min + " to " + max + ", not " + value);
    }
  }
}

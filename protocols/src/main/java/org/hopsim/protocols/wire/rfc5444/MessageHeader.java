package org.hopsim.protocols.wire.rfc5444;

import org.hopsim.protocols.wire.Octets;
import org.jspecify.annotations.Nullable;

/** The header of RFC 5444 section 5.2. A number that is left out is {@link #ABSENT}. */
public record MessageHeader(
    int type,
    int addressLength,
    @Nullable Octets originator,
    int hopLimit,
    int hopCount,
    int sequence) {
  public static final int ABSENT = -1;

  /** Type, flags and message size. */
  static final int FIXED_BYTES = 4;

  public MessageHeader {
    Flags.requireWithin(type, 0, 0xff, "message type");
    Flags.requireWithin(addressLength, 1, 16, "address length");
    Flags.requireWithin(hopLimit, ABSENT, 0xff, "hop limit");
    Flags.requireWithin(hopCount, ABSENT, 0xff, "hop count");
    Flags.requireWithin(sequence, ABSENT, 0xffff, "message sequence number");
    if (originator != null) {
      Flags.requireWithin(originator.length(), addressLength, addressLength, "originator length");
    }
  }

  int size() {
    return FIXED_BYTES
        + (originator == null ? 0 : addressLength)
        + (hopLimit == ABSENT ? 0 : 1)
        + (hopCount == ABSENT ? 0 : 1)
        + (sequence == ABSENT ? 0 : 2);
  }
}

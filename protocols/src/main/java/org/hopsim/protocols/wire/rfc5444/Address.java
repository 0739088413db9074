package org.hopsim.protocols.wire.rfc5444;

import org.hopsim.protocols.wire.Octets;

/** An address object: an address of any length, with its prefix length in bits. */
public record Address(Octets octets, int prefixLength) {
  public Address {
    Flags.requireWithin(prefixLength, 0, octets.length() * Byte.SIZE, "prefix length");
  }

  /** The address of one interface: its prefix has the full length. */
  public static Address host(Octets octets) {
    return new Address(octets, octets.length() * Byte.SIZE);
  }
}

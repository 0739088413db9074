package org.hopsim.protocols.wire.rfc5444;

import java.util.List;

/** Addresses of one length, with the TLVs that describe them (RFC 5444 section 5.3). */
public record AddressBlock(List<Address> addresses, Compression compression, List<Tlv> tlvs) {
  /** The most that protocols put in a block: Wireshark 4.0 misreads TLV indexes in larger ones. */
  public static final int USUAL_MAX_ADDRESSES = 127;

  private static final int MAX_ADDRESSES = 255;

  public AddressBlock {
    requireUniform(addresses);
    if (!compression.fits(addresses)) {
      throw new IllegalArgumentException("the addresses do not fit " + compression);
    }
    addresses = List.copyOf(addresses);
    tlvs = Tlv.checkedCopy(tlvs, addresses.size());
  }

  /** A block that is compressed as far as it can be. */
  public static AddressBlock of(List<Address> addresses, List<Tlv> tlvs) {
    requireUniform(addresses);
    return new AddressBlock(addresses, Compression.bestFor(addresses), tlvs);
  }

  int addressLength() {
    return addresses.get(0).octets().length();
  }

  /** How many prefix lengths are written: none, one for all, or one each. */
  int prefixFields() {
    int first = addresses.get(0).prefixLength();
    for (Address address : addresses) {
      if (address.prefixLength() != first) {
        return addresses.size();
      }
    }
    return first == addressLength() * Byte.SIZE ? 0 : 1;
  }

  int size() {
    return 2
        + compression.size(addresses.size(), addressLength())
        + prefixFields()
        + Tlv.blockSize(tlvs, addresses.size());
  }

  private static void requireUniform(List<Address> addresses) {
    Flags.requireWithin(addresses.size(), 1, MAX_ADDRESSES, "number of addresses");
    for (Address address : addresses) {
      if (address.octets().length() != addresses.get(0).octets().length()) {
        throw new IllegalArgumentException("the addresses of a block must have one length");
      }
    }
  }
}

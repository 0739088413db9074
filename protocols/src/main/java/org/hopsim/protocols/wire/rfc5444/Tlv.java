package org.hopsim.protocols.wire.rfc5444;

import java.util.List;
import org.hopsim.protocols.wire.Octets;

/**
 * An attribute of a packet, a message or a range of addresses (RFC 5444 section 5.4.1).
 *
 * @param firstIndex the first address of the range; 0 for a packet or message
 * @param lastIndex the last address of the range; 0 for a packet or message
 * @param values none, one for the whole range, or one for each address, all of one length
 */
public record Tlv(int type, int extension, int firstIndex, int lastIndex, List<Octets> values) {
  public Tlv {
    Flags.requireWithin(type, 0, 0xff, "TLV type");
    Flags.requireWithin(extension, 0, 0xff, "TLV type extension");
    Flags.requireWithin(firstIndex, 0, lastIndex, "first index");
    values = List.copyOf(values);
    if (values.size() > 1 && values.size() != lastIndex - firstIndex + 1) {
      throw new IllegalArgumentException("a multivalue TLV needs one value for each address");
    }
    for (Octets value : values) {
      if (value.length() != values.get(0).length()) {
        throw new IllegalArgumentException("the values of a TLV must have one length");
      }
    }
  }

  /** An attribute of a packet or message. */
  public static Tlv of(int type, int extension, Octets value) {
    return new Tlv(type, extension, 0, 0, List.of(value));
  }

  /** The bytes of a TLV block that follows so many addresses; 1 for a packet or message. */
  static int blockSize(List<Tlv> tlvs, int addresses) {
    int size = 2;
    for (Tlv tlv : tlvs) {
      size += tlv.size(addresses);
    }
    return size;
  }

  static List<Tlv> checkedCopy(List<Tlv> tlvs, int addresses) {
    for (Tlv tlv : tlvs) {
      Flags.requireWithin(tlv.lastIndex, 0, addresses - 1, "last index");
    }
    Flags.requireWithin(blockSize(tlvs, addresses) - 2, 0, 0xffff, "TLV block length");
    return List.copyOf(tlvs);
  }

  int size(int addresses) {
    return 2 + (extension == 0 ? 0 : 1) + indexBytes(addresses) + lengthBytes() + valueBytes();
  }

  int indexBytes(int addresses) {
    if (firstIndex == 0 && lastIndex == addresses - 1) {
      return 0;
    }
    return firstIndex == lastIndex ? 1 : 2;
  }

  int lengthBytes() {
    if (values.isEmpty()) {
      return 0;
    }
    return valueBytes() > 0xff ? 2 : 1;
  }

  int valueBytes() {
    return values.isEmpty() ? 0 : values.size() * values.get(0).length();
  }
}

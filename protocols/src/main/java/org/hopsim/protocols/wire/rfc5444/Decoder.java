package org.hopsim.protocols.wire.rfc5444;

import static org.hopsim.protocols.wire.rfc5444.Flags.has;
import static org.hopsim.protocols.wire.rfc5444.MessageHeader.ABSENT;

import java.util.ArrayList;
import java.util.List;
import org.hopsim.protocols.wire.Octets;
import org.hopsim.protocols.wire.WireReader;

/** Parses RFC 5444 section 5. Reserved bits are ignored. */
final class Decoder {
  /** Stands for the number of addresses where a TLV block belongs to a packet or message. */
  private static final int NO_ADDRESSES = 0;

  private Decoder() {}

  static WirePacket packet(WireReader in) {
    int flags = in.uint8("the packet header");
    in.require(flags >> 4 == 0, "only version 0 is defined");
    int sequence =
        has(flags, Flags.PACKET_HAS_SEQUENCE) ? in.uint16("the packet sequence number") : ABSENT;
    List<Tlv> tlvs = has(flags, Flags.PACKET_HAS_TLVS) ? tlvBlock(in, NO_ADDRESSES) : null;
    List<WireMessage> messages = new ArrayList<>();
    while (in.hasMore()) {
      messages.add(message(in));
    }
    return new WirePacket(sequence, tlvs, messages);
  }

  private static WireMessage message(WireReader packet) {
    int type = packet.uint8("the message type");
    int flags = packet.uint8("the message flags");
    int size = packet.uint16("the message size");
    packet.require(size >= MessageHeader.FIXED_BYTES, "the message is shorter than its header");
    WireReader in = packet.element(size - MessageHeader.FIXED_BYTES, "the rest of the message");
    int addressLength = (flags & Flags.ADDRESS_LENGTH) + 1;
    MessageHeader header =
        new MessageHeader(
            type,
            addressLength,
            has(flags, Flags.HAS_ORIGINATOR) ? in.octets(addressLength, "the originator") : null,
            has(flags, Flags.HAS_HOP_LIMIT) ? in.uint8("the hop limit") : ABSENT,
            has(flags, Flags.HAS_HOP_COUNT) ? in.uint8("the hop count") : ABSENT,
            has(flags, Flags.HAS_SEQUENCE) ? in.uint16("the message sequence number") : ABSENT);
    List<Tlv> tlvs = tlvBlock(in, NO_ADDRESSES);
    List<AddressBlock> blocks = new ArrayList<>();
    while (in.hasMore()) {
      blocks.add(addressBlock(in, addressLength));
    }
    return new WireMessage(header, tlvs, blocks);
  }

  private static AddressBlock addressBlock(WireReader in, int length) {
    int count = in.uint8("the number of addresses");
    in.require(count > 0, "an address block has no addresses");
    int flags = in.uint8("the address flags");
    in.require(!has(flags, Flags.HAS_FULL_TAIL | Flags.HAS_ZERO_TAIL), "both tail flags are set");
    byte[] address = new byte[length];
    int head = has(flags, Flags.HAS_HEAD) ? in.uint8("the head length") : 0;
    in.require(head <= length, "the head is longer than an address");
    in.readInto(address, 0, head, "the head");
    boolean zeroTail = has(flags, Flags.HAS_ZERO_TAIL);
    int tail = zeroTail || has(flags, Flags.HAS_FULL_TAIL) ? in.uint8("the tail length") : 0;
    in.require(head + tail <= length, "head and tail are longer than an address");
    if (!zeroTail) {
      in.readInto(address, length - tail, tail, "the tail");
    }
    List<Octets> octets = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      in.readInto(address, head, length - head - tail, "an address");
      octets.add(Octets.of(address));
    }
    List<Address> addresses = withPrefixes(in, flags, octets);
    return new AddressBlock(
        addresses, new Compression(head, tail, zeroTail && tail > 0), tlvBlock(in, count));
  }

  private static List<Address> withPrefixes(WireReader in, int flags, List<Octets> octets) {
    in.require(
        !has(flags, Flags.HAS_ONE_PREFIX | Flags.HAS_MANY_PREFIXES), "both prefix flags are set");
    int bits = octets.get(0).length() * Byte.SIZE;
    int shared = has(flags, Flags.HAS_ONE_PREFIX) ? in.uint8("the prefix length") : bits;
    List<Address> addresses = new ArrayList<>();
    for (Octets address : octets) {
      int prefix = has(flags, Flags.HAS_MANY_PREFIXES) ? in.uint8("a prefix length") : shared;
      in.require(prefix <= bits, "a prefix is longer than its address");
      addresses.add(new Address(address, prefix));
    }
    return addresses;
  }

  private static List<Tlv> tlvBlock(WireReader outer, int addresses) {
    WireReader in = outer.element(outer.uint16("the TLV block length"), "the TLV block");
    List<Tlv> tlvs = new ArrayList<>();
    while (in.hasMore()) {
      tlvs.add(tlv(in, addresses));
    }
    return tlvs;
  }

  private static Tlv tlv(WireReader in, int addresses) {
    int type = in.uint8("the TLV type");
    int flags = in.uint8("the TLV flags");
    int addressOnly = Flags.HAS_ONE_INDEX | Flags.HAS_TWO_INDEXES | Flags.IS_MULTIVALUE;
    in.require(
        addresses != NO_ADDRESSES || (flags & addressOnly) == 0,
        "a packet or message TLV has indexes or several values");
    in.require(
        !has(flags, Flags.HAS_ONE_INDEX | Flags.HAS_TWO_INDEXES), "both index flags are set");
    int extension = has(flags, Flags.HAS_EXTENSION) ? in.uint8("the type extension") : 0;
    int end = Math.max(addresses - 1, 0);
    int first = 0;
    int last = end;
    if (has(flags, Flags.HAS_ONE_INDEX) || has(flags, Flags.HAS_TWO_INDEXES)) {
      first = in.uint8("the first index");
      last = has(flags, Flags.HAS_TWO_INDEXES) ? in.uint8("the last index") : first;
    }
    in.require(first <= last && last <= end, "the TLV's indexes are no range of its addresses");
    return new Tlv(type, extension, first, last, values(in, flags, last - first + 1));
  }

  private static List<Octets> values(WireReader in, int flags, int covered) {
    if (!has(flags, Flags.HAS_VALUE)) {
      in.require(
          (flags & (Flags.HAS_LONG_LENGTH | Flags.IS_MULTIVALUE)) == 0,
          "a TLV with no value has flags for one");
      return List.of();
    }
    int length =
        has(flags, Flags.HAS_LONG_LENGTH)
            ? in.uint16("the TLV length")
            : in.uint8("the TLV length");
    // Section 5.4.1 wants two indexes on a multivalue TLV, but appendix C.2 shows one with none.
    int count = has(flags, Flags.IS_MULTIVALUE) ? covered : 1;
    in.require(length % count == 0, "the TLV's length does not divide among its addresses");
    List<Octets> values = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      values.add(in.octets(length / count, "the TLV value"));
    }
    return values;
  }
}

package org.hopsim.protocols.wire.rfc5444;

import static org.hopsim.protocols.wire.rfc5444.Flags.when;
import static org.hopsim.protocols.wire.rfc5444.MessageHeader.ABSENT;

import java.nio.ByteBuffer;
import java.util.List;
import org.hopsim.protocols.wire.Octets;

/** Writes RFC 5444 section 5, leaving out every field that may be left out. */
final class Encoder {
  private final ByteBuffer out;

  private Encoder(int size) {
    out = ByteBuffer.allocate(size);
  }

  static byte[] encode(WirePacket packet) {
    Encoder encoder = new Encoder(packet.size());
    encoder.packet(packet);
    byte[] bytes = new byte[encoder.out.position()];
    encoder.out.get(0, bytes);
    return bytes;
  }

  private void packet(WirePacket packet) {
    List<Tlv> tlvs = packet.tlvs();
    uint8(
        when(packet.sequence() != ABSENT, Flags.PACKET_HAS_SEQUENCE)
            | when(tlvs != null, Flags.PACKET_HAS_TLVS));
    optional(packet.sequence(), 2);
    if (tlvs != null) {
      tlvBlock(tlvs, 1);
    }
    packet.messages().forEach(this::message);
  }

  private void message(WireMessage message) {
    MessageHeader header = message.header();
    Octets originator = header.originator();
    Flags.requireWithin(message.size(), 0, 0xffff, "message size");
    uint8(header.type());
    uint8(
        when(originator != null, Flags.HAS_ORIGINATOR)
            | when(header.hopLimit() != ABSENT, Flags.HAS_HOP_LIMIT)
            | when(header.hopCount() != ABSENT, Flags.HAS_HOP_COUNT)
            | when(header.sequence() != ABSENT, Flags.HAS_SEQUENCE)
            | (header.addressLength() - 1));
    number(message.size(), 2);
    if (originator != null) {
      originator.writeTo(out, 0, originator.length());
    }
    optional(header.hopLimit(), 1);
    optional(header.hopCount(), 1);
    optional(header.sequence(), 2);
    tlvBlock(message.tlvs(), 1);
    message.blocks().forEach(this::addressBlock);
  }

  private void addressBlock(AddressBlock block) {
    List<Address> addresses = block.addresses();
    Octets first = addresses.get(0).octets();
    int head = block.compression().head();
    int tail = block.compression().tail();
    boolean zeroTail = block.compression().zeroTail();
    int tailStart = first.length() - tail;
    int prefixes = block.prefixFields();
    uint8(addresses.size());
    uint8(
        when(head > 0, Flags.HAS_HEAD)
            | when(tail > 0, zeroTail ? Flags.HAS_ZERO_TAIL : Flags.HAS_FULL_TAIL)
            | when(prefixes == 1, Flags.HAS_ONE_PREFIX)
            | when(prefixes > 1, Flags.HAS_MANY_PREFIXES));
    if (head > 0) {
      uint8(head);
      first.writeTo(out, 0, head);
    }
    if (tail > 0) {
      uint8(tail);
      first.writeTo(out, tailStart, zeroTail ? tailStart : first.length());
    }
    addresses.forEach(address -> address.octets().writeTo(out, head, tailStart));
    addresses.subList(0, prefixes).forEach(address -> uint8(address.prefixLength()));
    tlvBlock(block.tlvs(), addresses.size());
  }

  private void tlvBlock(List<Tlv> tlvs, int addresses) {
    number(Tlv.blockSize(tlvs, addresses) - 2, 2);
    tlvs.forEach(tlv -> tlv(tlv, addresses));
  }

  private void tlv(Tlv tlv, int addresses) {
    int indexes = tlv.indexBytes(addresses);
    uint8(tlv.type());
    uint8(
        when(tlv.extension() != 0, Flags.HAS_EXTENSION)
            | when(indexes == 1, Flags.HAS_ONE_INDEX)
            | when(indexes == 2, Flags.HAS_TWO_INDEXES)
            | when(tlv.lengthBytes() > 0, Flags.HAS_VALUE)
            | when(tlv.lengthBytes() == 2, Flags.HAS_LONG_LENGTH)
            | when(tlv.values().size() > 1, Flags.IS_MULTIVALUE));
    optional(tlv.extension() != 0 ? tlv.extension() : ABSENT, 1);
    optional(indexes > 0 ? tlv.firstIndex() : ABSENT, 1);
    optional(indexes > 1 ? tlv.lastIndex() : ABSENT, 1);
    number(tlv.valueBytes(), tlv.lengthBytes());
    tlv.values().forEach(value -> value.writeTo(out, 0, value.length()));
  }

  private void optional(int value, int bytes) {
    if (value != ABSENT) {
      number(value, bytes);
    }
  }

  private void number(int value, int bytes) {
    Octets.ofNumber(value, bytes).writeTo(out, 0, bytes);
  }

  private void uint8(int value) {
    out.put((byte) value);
  }
}

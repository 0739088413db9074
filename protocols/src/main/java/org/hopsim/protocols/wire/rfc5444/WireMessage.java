package org.hopsim.protocols.wire.rfc5444;

import java.util.List;

/** A message of any type, as RFC 5444 section 5.2 lays it out. */
public record WireMessage(MessageHeader header, List<Tlv> tlvs, List<AddressBlock> blocks) {
  public WireMessage {
    tlvs = Tlv.checkedCopy(tlvs, 1);
    blocks = List.copyOf(blocks);
    for (AddressBlock block : blocks) {
      if (block.addressLength() != header.addressLength()) {
        throw new IllegalArgumentException("the addresses of a message must have one length");
      }
    }
  }

  /** The encoded length in bytes. */
  public int size() {
    int size = header.size() + Tlv.blockSize(tlvs, 1);
    for (AddressBlock block : blocks) {
      size += block.size();
    }
    return size;
  }
}

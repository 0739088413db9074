package org.hopsim.protocols.wire.rfc5444;

import java.util.List;
import org.hopsim.protocols.wire.WireReader;
import org.jspecify.annotations.Nullable;

/**
 * A packet as RFC 5444 section 5.1 lays it out.
 *
 * @param sequence the packet sequence number, or {@link MessageHeader#ABSENT}
 * @param tlvs null if there is no TLV block
 */
public record WirePacket(int sequence, @Nullable List<Tlv> tlvs, List<WireMessage> messages) {
  public WirePacket {
    Flags.requireWithin(sequence, MessageHeader.ABSENT, 0xffff, "packet sequence number");
    tlvs = tlvs == null ? null : Tlv.checkedCopy(tlvs, 1);
    messages = List.copyOf(messages);
  }

  /**
   * Reads a whole UDP payload.
   *
   * @throws MalformedPacketException if any part of it is malformed
   */
  public static WirePacket decode(byte[] bytes) {
    return Decoder.packet(new WireReader(bytes));
  }

  public byte[] encode() {
    return Encoder.encode(this);
  }

  /** The encoded length in bytes. */
  public int size() {
    int size = 1 + (sequence == MessageHeader.ABSENT ? 0 : 2);
    size += tlvs == null ? 0 : Tlv.blockSize(tlvs, 1);
    for (WireMessage message : messages) {
      size += message.size();
    }
    return size;
  }
}

package org.hopsim.runs.export.pcap;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.CRC32;
import org.hopsim.api.ArpMessage;
import org.hopsim.api.Node;
import org.hopsim.api.Time;
import org.hopsim.channel.radio.FrameType;
import org.hopsim.channel.radio.Transmission;
import org.hopsim.protocols.wire.Ipv4;

/** A frame as it is on the air (IEEE 802.11-2016, 9.3.1 and 9.3.2), in an independent BSS. */
final class FrameBytes {
  private static final int RETRY = 0x0800;
  private static final int LONGEST_DURATION_US = 32767;
  private static final int FRAGMENT_BITS = 4;
  private static final long LLC_SNAP = 0xaaaa_0300_0000_0000L;
  private static final short IPV4 = 0x800;
  private static final short ARP = 0x806;
  private static final short ETHERNET = 1;
  private static final int MAC_ADDRESS_BYTES = 6;
  private static final int ARP_BYTES = 28;

  /** Locally administered; the node's IP address follows. */
  private static final short ADDRESS_PREFIX = 0x0200;

  private FrameBytes() {}

  static byte[] of(Transmission frame, int initialTtl) {
    byte[] body = bodyOf(frame, initialTtl);
    ByteBuffer bytes = ByteBuffer.allocate(frame.type().overheadBytes() + body.length);
    putLittleEndian(bytes, typeAndSubtype(frame.type()) | (frame.retry() ? RETRY : 0));
    putLittleEndian(bytes, durationField(frame));
    putAddress(bytes, frame.receiver());
    if (frame.type() == FrameType.RTS || frame.type() == FrameType.DATA) {
      putAddress(bytes, frame.sender());
    }
    if (frame.type() == FrameType.DATA) {
      bytes.putShort(ADDRESS_PREFIX).putInt(0);
      putLittleEndian(bytes, frame.serial() << FRAGMENT_BITS);
      bytes.putLong(LLC_SNAP | (frame.packet() instanceof ArpMessage ? ARP : IPV4)).put(body);
    }
    CRC32 checkSequence = new CRC32();
    checkSequence.update(bytes.array(), 0, bytes.position());
    return bytes.order(ByteOrder.LITTLE_ENDIAN).putInt((int) checkSequence.getValue()).array();
  }

  private static byte[] bodyOf(Transmission frame, int initialTtl) {
    if (frame.packet() instanceof ArpMessage message) {
      return arp(message);
    }
    return frame.packet() == null ? new byte[0] : IpBytes.of(frame, initialTtl);
  }

  /** RFC 826. */
  private static byte[] arp(ArpMessage message) {
    ByteBuffer bytes = ByteBuffer.allocate(ARP_BYTES).putShort(ETHERNET).putShort(IPV4);
    bytes.put((byte) MAC_ADDRESS_BYTES).put((byte) Ipv4.ADDRESS_BYTES);
    bytes.putShort((short) (message.request() ? 1 : 2));
    putAddress(bytes, message.sender());
    bytes.putInt(Ipv4.addressOf(message.sender()));
    if (message.request()) {
      bytes.put(new byte[MAC_ADDRESS_BYTES]);
    } else {
      putAddress(bytes, message.target());
    }
    return bytes.putInt(Ipv4.addressOf(message.target())).array();
  }

  private static int typeAndSubtype(FrameType type) {
    return switch (type) {
      case DATA -> 0x08;
      case RTS -> 0xb4;
      case CTS -> 0xc4;
      case ACK -> 0xd4;
    };
  }

  private static int durationField(Transmission frame) {
    return (int)
        Math.min(LONGEST_DURATION_US, (frame.reserves() + Time.MICROSECOND - 1) / Time.MICROSECOND);
  }

  private static void putAddress(ByteBuffer bytes, int node) {
    if (node == Node.BROADCAST) {
      bytes.putShort((short) -1).putInt(-1);
    } else {
      bytes.putShort(ADDRESS_PREFIX).putInt(Ipv4.addressOf(node));
    }
  }

  private static void putLittleEndian(ByteBuffer bytes, int twoBytes) {
    bytes.putShort(Short.reverseBytes((short) twoBytes));
  }
}

package org.hopsim.runs.export.pcap;

import static java.util.Objects.requireNonNull;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.hopsim.api.ControlPacket;
import org.hopsim.api.Datagram;
import org.hopsim.api.Header;
import org.hopsim.api.Node;
import org.hopsim.api.Packet;
import org.hopsim.channel.radio.Transmission;
import org.hopsim.protocols.wire.Ipv4;
import org.hopsim.runs.export.Labels;

/** The IPv4 packet (RFC 791) and UDP header (RFC 768) around a payload. */
final class IpBytes {
  private static final int IP_HEADER_BYTES = 20;
  private static final byte VERSION_AND_LENGTH = 0x45;
  private static final short DONT_FRAGMENT = 0x4000;
  private static final byte UDP = 17;
  private static final int IP_CHECKSUM_AT = 10;
  private static final int ADDRESSES_AT = 12;
  private static final int UDP_CHECKSUM_AT = 26;
  private static final int LIMITED_BROADCAST = -1;
  private static final int DISCARD_PORT = 9;

  private IpBytes() {}

  static byte[] of(Transmission frame, int initialTtl) {
    Packet packet = requireNonNull(frame.packet());
    if (packet instanceof ControlPacket control) {
      int destination =
          frame.receiver() == Node.BROADCAST ? LIMITED_BROADCAST : Ipv4.addressOf(frame.receiver());
      return packet(
          Ipv4.addressOf(frame.sender()),
          destination,
          frame.serial(),
          control.timeToLive(),
          control.port(),
          control.encode());
    }
    Datagram datagram = (Datagram) packet;
    byte[] label = ("datagram " + Labels.of(datagram) + ";").getBytes(StandardCharsets.US_ASCII);
    Header own = datagram.header();
    byte[] header = own == null ? new byte[0] : own.encode();
    ByteBuffer payload = ByteBuffer.allocate(header.length + datagram.payloadBytes());
    payload.put(header).put(Arrays.copyOf(label, datagram.payloadBytes()));
    return packet(
        Ipv4.addressOf(datagram.source()),
        Ipv4.addressOf(datagram.destination()),
        datagram.sequence(),
        // A protocol that intercepts datagrams may carry them past their TTL.
        Math.max(1, initialTtl - datagram.hops()),
        DISCARD_PORT,
        payload.array());
  }

  private static byte[] packet(
      int source, int destination, int identification, int ttl, int port, byte[] payload) {
    int length = Packet.HEADER_BYTES + payload.length;
    int udpLength = length - IP_HEADER_BYTES;
    ByteBuffer bytes = ByteBuffer.allocate(length);
    bytes.put(VERSION_AND_LENGTH).put((byte) 0).putShort((short) length);
    bytes.putShort((short) identification).putShort(DONT_FRAGMENT);
    bytes.put((byte) ttl).put(UDP).putShort((short) 0).putInt(source).putInt(destination);
    bytes.putShort((short) port).putShort((short) port).putShort((short) udpLength);
    bytes.putShort((short) 0).put(payload);
    bytes.putShort(IP_CHECKSUM_AT, checksum(0, bytes.array(), 0, IP_HEADER_BYTES));
    // The pseudo-header is the protocol, the length and the two addresses that precede UDP.
    short udp = checksum(UDP + udpLength, bytes.array(), ADDRESSES_AT, length);
    // Zero would mean that there is no checksum.
    bytes.putShort(UDP_CHECKSUM_AT, udp == 0 ? (short) 0xffff : udp);
    return bytes.array();
  }

  /** RFC 1071. */
  private static short checksum(int initial, byte[] bytes, int from, int to) {
    int sum = initial;
    for (int i = from; i < to; i++) {
      sum += Byte.toUnsignedInt(bytes[i]) << (i % 2 == 0 ? Byte.SIZE : 0);
    }
    while (sum > 0xffff) {
      sum = (sum & 0xffff) + (sum >>> Short.SIZE);
    }
    return (short) ~sum;
  }
}

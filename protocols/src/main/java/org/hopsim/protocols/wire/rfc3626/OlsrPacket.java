package org.hopsim.protocols.wire.rfc3626;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.hopsim.api.ControlPacket;
import org.hopsim.api.Hash;
import org.hopsim.protocols.wire.WireReader;

/** An OLSR packet (RFC 3626 section 3.3). */
public record OlsrPacket(int sequence, List<OlsrMessage> messages) implements ControlPacket {
  public static final int PORT = 698;
  public static final int OVERHEAD_BYTES = 4;

  public OlsrPacket {
    messages = List.copyOf(messages);
  }

  /**
   * Reads a UDP payload. Bytes after the length that the packet gives are passed over.
   *
   * @throws MalformedPacketException if a length does not fit, or there is no message
   */
  public static OlsrPacket decode(byte[] payload) {
    WireReader header = new WireReader(payload);
    int length = header.uint16("packet length");
    int sequence = header.uint16("packet sequence number");
    header.require(length > OVERHEAD_BYTES, "the packet holds no message");
    WireReader in = header.element(length - OVERHEAD_BYTES, "packet");
    List<OlsrMessage> messages = new ArrayList<>();
    while (in.hasMore()) {
      messages.add(OlsrMessage.read(in));
    }
    return new OlsrPacket(sequence, messages);
  }

  @Override
  public int port() {
    return PORT;
  }

  @Override
  public int payloadBytes() {
    int size = OVERHEAD_BYTES;
    for (int i = 0; i < messages.size(); i++) {
      size += messages.get(i).size();
    }
    return size;
  }

  @Override
  public long fingerprint() {
    long hash = sequence;
    for (OlsrMessage message : messages) {
      hash = Hash.of(hash, message.fingerprint());
    }
    return hash;
  }

  @Override
  public byte[] encode() {
    ByteBuffer out = ByteBuffer.allocate(payloadBytes());
    out.putShort((short) out.capacity()).putShort((short) sequence);
    messages.forEach(message -> message.writeTo(out));
    return out.array();
  }
}

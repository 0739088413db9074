package org.hopsim.protocols.wire.rfc3626;

import java.nio.ByteBuffer;
import org.hopsim.api.Hash;
import org.hopsim.protocols.wire.WireReader;

/**
 * One message of a packet (RFC 3626 section 3.3.2).
 *
 * @param vtime an {@link OlsrTime} code
 * @param originator an IPv4 address
 */
public record OlsrMessage(
    int vtime, int originator, int timeToLive, int hopCount, int sequence, MessageBody body) {
  public static final int HEADER_BYTES = 12;

  static OlsrMessage read(WireReader packet) {
    int type = packet.uint8("message type");
    int vtime = packet.uint8("Vtime");
    int size = packet.uint16("message size");
    packet.require(
        size >= HEADER_BYTES, "a message of " + size + " bytes has no room for its header");
    int originator = packet.int32("originator address");
    int timeToLive = packet.uint8("time to live");
    int hopCount = packet.uint8("hop count");
    int sequence = packet.uint16("message sequence number");
    WireReader in = packet.element(size - HEADER_BYTES, "message");
    MessageBody body =
        switch (type) {
          case HelloBody.TYPE, HelloBody.ZONED_TYPE -> HelloBody.read(in, type != HelloBody.TYPE);
          case TcBody.TYPE -> TcBody.read(in);
          case MidBody.TYPE -> new MidBody(AddressList.read(in));
          case HnaBody.TYPE -> HnaBody.read(in);
          default -> new UnknownBody(type, in.octets(size - HEADER_BYTES, "message"));
        };
    return new OlsrMessage(vtime, originator, timeToLive, hopCount, sequence, body);
  }

  /** How long a receiver keeps what the message says. */
  public long validity() {
    return OlsrTime.decode(vtime);
  }

  /** In bytes, with the header. */
  public int size() {
    return HEADER_BYTES + body.size();
  }

  /** Section 3.4.1, steps 6 and 7. */
  public OlsrMessage forwarded() {
    return new OlsrMessage(vtime, originator, timeToLive - 1, hopCount + 1, sequence, body);
  }

  long fingerprint() {
    long fields = (long) body.type() << 40 | (long) vtime << 32 | (long) sequence << 16;
    return Hash.of(Hash.of(body.fingerprint(), originator), fields | timeToLive << 8 | hopCount);
  }

  void writeTo(ByteBuffer out) {
    out.put((byte) body.type()).put((byte) vtime).putShort((short) size()).putInt(originator);
    out.put((byte) timeToLive).put((byte) hopCount).putShort((short) sequence);
    body.writeTo(out);
  }
}

package org.hopsim.protocols.wire.rfc3561;

import java.nio.ByteBuffer;
import java.util.List;
import org.hopsim.protocols.wire.WireReader;

/** A RREP (section 5.2), or a HELLO (section 6.9). */
public record RouteReply(
    int flags,
    int prefixSize,
    int hopCount,
    int destination,
    int destinationSequence,
    int originator,
    long lifetimeMillis,
    List<QosExtension> extensions)
    implements AodvMessage {
  public static final int ACK_REQUIRED = 0x40;

  static final int TYPE = 2;
  private static final int BYTES = 20;
  private static final int PREFIX_MASK = 0x1f;

  public RouteReply {
    extensions = List.copyOf(extensions);
  }

  /** With no extensions. */
  public RouteReply(
      int flags,
      int prefixSize,
      int hopCount,
      int destination,
      int destinationSequence,
      int originator,
      long lifetimeMillis) {
    this(
        flags,
        prefixSize,
        hopCount,
        destination,
        destinationSequence,
        originator,
        lifetimeMillis,
        List.of());
  }

  static RouteReply read(WireReader in, int flags) {
    return new RouteReply(
        flags,
        in.uint8("prefix size") & PREFIX_MASK,
        in.uint8("hop count"),
        in.int32("destination"),
        in.int32("destination sequence number"),
        in.int32("originator"),
        Integer.toUnsignedLong(in.int32("lifetime")),
        QosExtension.readAll(in));
  }

  public boolean asksForAck() {
    return (flags & ACK_REQUIRED) != 0;
  }

  /** No router asks for a route to itself, so only a HELLO names the same one twice. */
  public boolean isHello() {
    return destination == originator;
  }

  @Override
  public int payloadBytes() {
    return BYTES + QosExtension.bytes(extensions);
  }

  @Override
  public byte[] encode() {
    ByteBuffer out = ByteBuffer.allocate(payloadBytes());
    out.put((byte) TYPE).put((byte) flags).put((byte) prefixSize).put((byte) hopCount);
    out.putInt(destination).putInt(destinationSequence);
    QosExtension.writeAll(out.putInt(originator).putInt((int) lifetimeMillis), extensions);
    return out.array();
  }
}

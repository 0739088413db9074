package org.hopsim.protocols.wire.rfc3561;

import java.nio.ByteBuffer;
import java.util.List;
import org.hopsim.api.Hash;
import org.hopsim.protocols.wire.WireReader;

/** A RREQ (section 5.1), with the TTL of its IP header. */
public record RouteRequest(
    int timeToLive,
    int flags,
    int hopCount,
    int id,
    int destination,
    int destinationSequence,
    int originator,
    int originatorSequence,
    List<QosExtension> extensions)
    implements AodvMessage {
  public static final int GRATUITOUS = 0x20;
  public static final int DESTINATION_ONLY = 0x10;
  public static final int UNKNOWN_SEQUENCE = 0x08;

  static final int TYPE = 1;
  private static final int BYTES = 24;

  public RouteRequest {
    extensions = List.copyOf(extensions);
  }

  /** With no extensions. */
  public RouteRequest(
      int timeToLive,
      int flags,
      int hopCount,
      int id,
      int destination,
      int destinationSequence,
      int originator,
      int originatorSequence) {
    this(
        timeToLive,
        flags,
        hopCount,
        id,
        destination,
        destinationSequence,
        originator,
        originatorSequence,
        List.of());
  }

  static RouteRequest read(WireReader in, int flags, int timeToLive) {
    in.uint8("reserved");
    return new RouteRequest(
        timeToLive,
        flags,
        in.uint8("hop count"),
        in.int32("RREQ ID"),
        in.int32("destination"),
        in.int32("destination sequence number"),
        in.int32("originator"),
        in.int32("originator sequence number"),
        QosExtension.readAll(in));
  }

  public boolean has(int flag) {
    return (flags & flag) != 0;
  }

  /** As the next router broadcasts it. */
  public RouteRequest afterHop() {
    return new RouteRequest(
        timeToLive - 1,
        flags,
        hopCount + 1,
        id,
        destination,
        destinationSequence,
        originator,
        originatorSequence,
        extensions);
  }

  /** Asking for a route with at least this sequence number. */
  public RouteRequest askingFor(int sequence) {
    return new RouteRequest(
        timeToLive,
        flags & ~UNKNOWN_SEQUENCE,
        hopCount,
        id,
        destination,
        sequence,
        originator,
        originatorSequence,
        extensions);
  }

  @Override
  public int payloadBytes() {
    return BYTES + QosExtension.bytes(extensions);
  }

  @Override
  public long fingerprint() {
    return Hash.of(timeToLive, encode());
  }

  @Override
  public byte[] encode() {
    ByteBuffer out = ByteBuffer.allocate(payloadBytes());
    out.put((byte) TYPE).put((byte) flags).put((byte) 0).put((byte) hopCount).putInt(id);
    out.putInt(destination).putInt(destinationSequence);
    QosExtension.writeAll(out.putInt(originator).putInt(originatorSequence), extensions);
    return out.array();
  }
}

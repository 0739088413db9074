package org.hopsim.protocols.wire.rfc3561;

import org.hopsim.api.ControlPacket;
import org.hopsim.protocols.wire.WireReader;

/** An AODV message. Each fills one UDP packet. */
public sealed interface AodvMessage extends ControlPacket
    permits RouteRequest, RouteReply, RouteError, ReplyAck {
  int PORT = 654;

  /**
   * Reads a UDP payload. Unknown extensions are passed over where section 9 allows it.
   *
   * @param timeToLive from the IP header
   * @throws MalformedPacketException if it is cut short, or has an unknown type or extension
   */
  static AodvMessage decode(byte[] payload, int timeToLive) {
    WireReader in = new WireReader(payload);
    int type = in.uint8("type");
    in.require(type >= RouteRequest.TYPE && type <= ReplyAck.TYPE, "unknown type " + type);
    int flags = in.uint8("flags");
    AodvMessage message =
        switch (type) {
          case RouteRequest.TYPE -> RouteRequest.read(in, flags, timeToLive);
          case RouteReply.TYPE -> RouteReply.read(in, flags);
          case RouteError.TYPE -> RouteError.read(in, flags);
          default -> new ReplyAck();
        };
    // A RREQ or RREP has read its own; those of the other messages are only checked.
    QosExtension.readAll(in);
    return message;
  }

  @Override
  default int port() {
    return PORT;
  }
}

package org.hopsim.channel.mac;

import org.hopsim.api.Packet;

/**
 * What a station tells its router.
 *
 * @param peer the sender of a received packet; otherwise the next hop that it was meant for
 * @param watts the strength of a received frame
 */
public record Indication(long time, Kind kind, int peer, Packet packet, double watts) {
  /** What happened to the packet. */
  public enum Kind {
    RECEIVED,
    SENT,
    RETRY_LIMIT,
    QUEUE_FULL,
    SWITCHED_OFF
  }

  public static Indication about(long time, Kind kind, Handoff handoff) {
    return new Indication(time, kind, handoff.nextHop(), handoff.packet(), 0);
  }
}

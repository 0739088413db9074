package org.hopsim.channel.mac;

import org.hopsim.api.Packet;

/**
 * What a station tells its router.
 *
 * @param peer the sender of a received packet; otherwise the next hop that it was meant for
 * @param watts the strength of a received frame
 * @param failedAttempts only for {@link Kind#ATTEMPTS}
 */
public record Indication(
    long time, Kind kind, int peer, Packet packet, double watts, int failedAttempts) {
  /** What happened to the packet. */
  public enum Kind {
    RECEIVED,
    /** A unicast has ended, well or not. */
    ATTEMPTS,
    SENT,
    RETRY_LIMIT,
    /** It was still queued when another for its neighbour reached the retry limit. */
    CLEARED,
    QUEUE_FULL,
    SWITCHED_OFF
  }

  public Indication(long time, Kind kind, int peer, Packet packet, double watts) {
    this(time, kind, peer, packet, watts, 0);
  }

  public static Indication attempts(long time, Handoff handoff, int failed) {
    return new Indication(time, Kind.ATTEMPTS, handoff.nextHop(), handoff.packet(), 0, failed);
  }

  public static Indication about(long time, Kind kind, Handoff handoff) {
    return new Indication(time, kind, handoff.nextHop(), handoff.packet(), 0);
  }
}

package org.hopsim.channel.mac;

import static java.util.Objects.requireNonNull;

import org.hopsim.api.Packet;
import org.hopsim.channel.radio.Transmission;

/**
 * What a station tells its router.
 *
 * @param peer the sender of a received packet; otherwise the next hop that it was meant for
 * @param watts the strength of a received frame
 * @param bitsPerSecond the rate of a received frame
 * @param queuedAt when a received packet entered its sender's queue
 * @param failedAttempts only for {@link Kind#ATTEMPTS}
 */
public record Indication(
    long time,
    Kind kind,
    int peer,
    Packet packet,
    double watts,
    long bitsPerSecond,
    long queuedAt,
    int failedAttempts) {
  /** What happened to the packet. */
  public enum Kind {
    RECEIVED,
    /** A unicast has ended, well or not. */
    ATTEMPTS,
    SENT,
    RETRY_LIMIT,
    /** It was still queued when another for its neighbour reached the retry limit. */
    CLEARED,
    /** A wire or an ideal radio could not reach the neighbour. */
    LINK_DOWN,
    /** It was lost on a link without acknowledgements, so the protocol must not learn of that. */
    LOST,
    QUEUE_FULL,
    SWITCHED_OFF
  }

  public static Indication received(long time, Transmission frame, double watts) {
    return new Indication(
        time,
        Kind.RECEIVED,
        frame.sender(),
        requireNonNull(frame.packet()),
        watts,
        frame.bitsPerSecond(),
        frame.queuedAt(),
        0);
  }

  public static Indication attempts(long time, Handoff handoff, int failed) {
    return new Indication(
        time, Kind.ATTEMPTS, handoff.nextHop(), handoff.packet(), 0, 0, 0, failed);
  }

  public static Indication about(long time, Kind kind, Handoff handoff) {
    return new Indication(time, kind, handoff.nextHop(), handoff.packet(), 0, 0, 0, 0);
  }
}

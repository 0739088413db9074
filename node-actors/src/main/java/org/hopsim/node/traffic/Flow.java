package org.hopsim.node.traffic;

import org.hopsim.api.Packet;
import org.hopsim.api.Time;

/**
 * A constant-bit-rate flow. Datagram k is due at {@code start + k / packetsPerSecond}, while that
 * is before {@code stop} and k is below {@code maxPackets}.
 *
 * @param stop may be {@link Time#NEVER}
 * @param jittered whether each gap is instead drawn from 0.5 to 1.5 times its mean, like ns-2's
 *     {@code random_ 1}
 */
public record Flow(
    int source,
    int destination,
    long start,
    long stop,
    int payloadBytes,
    double packetsPerSecond,
    int maxPackets,
    boolean jittered) {

  /** All that UDP can carry. An 802.11 frame holds only {@link Packet#MAX_PAYLOAD_BYTES}. */
  public static final int MAX_PAYLOAD_BYTES = 65_535 - Packet.HEADER_BYTES;

  /** An evenly spaced flow with no limit on its count. */
  public static Flow steady(
      int source,
      int destination,
      long start,
      long stop,
      int payloadBytes,
      double packetsPerSecond) {
    return new Flow(
        source, destination, start, stop, payloadBytes, packetsPerSecond, Integer.MAX_VALUE, false);
  }
}

package org.hopsim.node.traffic;

import org.hopsim.api.Packet;
import org.hopsim.api.PathQuality;
import org.hopsim.api.Qos;
import org.hopsim.api.Time;
import org.hopsim.api.TrafficClass;
import org.jspecify.annotations.Nullable;

/**
 * A constant-bit-rate flow. Datagram k is due at {@code start + k / packetsPerSecond}, while that
 * is before {@code stop} and k is below {@code maxPackets}.
 *
 * @param stop may be {@link Time#NEVER}
 * @param jittered whether each gap is instead drawn from 0.5 to 1.5 times its mean, like ns-2's
 *     {@code random_ 1}
 * @param namesClass whether it has chosen a class, or none, so that {@code traffic.class} is not
 *     for it
 * @param limits of its class; null until {@code traffic.classes} has been applied
 */
public record Flow(
    int source,
    int destination,
    long start,
    long stop,
    int payloadBytes,
    double packetsPerSecond,
    int maxPackets,
    boolean jittered,
    boolean namesClass,
    @Nullable TrafficClass trafficClass,
    @Nullable PathQuality limits) {

  /** A flow that names no class. */
  public Flow(
      int source,
      int destination,
      long start,
      long stop,
      int payloadBytes,
      double packetsPerSecond,
      int maxPackets,
      boolean jittered) {
    this(
        source,
        destination,
        start,
        stop,
        payloadBytes,
        packetsPerSecond,
        maxPackets,
        jittered,
        false,
        null,
        null);
  }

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

  /** This flow in a class of its own choice, or in none. */
  public Flow inClass(@Nullable TrafficClass chosen) {
    return judgedAs(chosen, null);
  }

  public Flow judgedAs(@Nullable TrafficClass chosen, @Nullable PathQuality itsLimits) {
    return new Flow(
        source,
        destination,
        start,
        stop,
        payloadBytes,
        packetsPerSecond,
        maxPackets,
        jittered,
        true,
        chosen,
        itsLimits);
  }

  /** What each of its datagrams starts with. */
  @Nullable Qos qos() {
    return trafficClass == null || limits == null
        ? null
        : new Qos(trafficClass, limits, PathQuality.PERFECT);
  }
}

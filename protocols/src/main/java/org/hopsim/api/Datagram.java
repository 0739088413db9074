package org.hopsim.api;

import org.jspecify.annotations.Nullable;

/**
 * A copy of one datagram of user data.
 *
 * @param flow the index of its flow in the scenario
 * @param sequence its number within the flow, from 0
 * @param hops the links that this copy has crossed
 * @param header null unless a protocol has added one
 * @param qos null unless its flow has a traffic class
 */
public record Datagram(
    int flow,
    int sequence,
    int source,
    int destination,
    int payloadBytes,
    long createdAt,
    int hops,
    @Nullable Header header,
    @Nullable Qos qos)
    implements Packet {

  /** With no header and no class. */
  public Datagram(
      int flow,
      int sequence,
      int source,
      int destination,
      int payloadBytes,
      long createdAt,
      int hops) {
    this(flow, sequence, source, destination, payloadBytes, createdAt, hops, null, null);
  }

  /** The same for all copies of a datagram, and for no other. */
  public long id() {
    return (long) flow << Integer.SIZE | sequence;
  }

  /** This copy as the next router receives it. */
  public Datagram afterHop() {
    return new Datagram(
        flow, sequence, source, destination, payloadBytes, createdAt, hops + 1, header, qos);
  }

  /** This copy with another header, or with none. */
  public Datagram withHeader(@Nullable Header newHeader) {
    return new Datagram(
        flow, sequence, source, destination, payloadBytes, createdAt, hops, newHeader, qos);
  }

  /** For the simulator, which records what a datagram goes through. A protocol must not call it. */
  public Datagram withQos(@Nullable Qos newQos) {
    return new Datagram(
        flow, sequence, source, destination, payloadBytes, createdAt, hops, header, newQos);
  }

  @Override
  public int ipBytes() {
    return HEADER_BYTES + payloadBytes + (header == null ? 0 : header.bytes());
  }

  @Override
  public long fingerprint() {
    long hash = Hash.of(Hash.of(payloadBytes, id()), hops);
    return header == null ? hash : Hash.of(hash, header.fingerprint());
  }
}

package org.hopsim.api;

/**
 * A copy of one datagram of user data.
 *
 * @param flow the index of its flow in the scenario
 * @param sequence its number within the flow, from 0
 * @param hops the links that this copy has crossed
 */
public record Datagram(
    int flow, int sequence, int source, int destination, int payloadBytes, long createdAt, int hops)
    implements Packet {

  /** The same for all copies of a datagram, and for no other. */
  public long id() {
    return (long) flow << Integer.SIZE | sequence;
  }

  /** This copy as the next router receives it. */
  public Datagram afterHop() {
    return new Datagram(flow, sequence, source, destination, payloadBytes, createdAt, hops + 1);
  }

  @Override
  public long fingerprint() {
    return Hash.of(Hash.of(payloadBytes, id()), hops);
  }
}

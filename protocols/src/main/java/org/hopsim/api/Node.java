package org.hopsim.api;

/**
 * The router that a protocol runs on. It is passed to every call and must not be kept: a protocol's
 * state has to be plain data, which can be copied and moved to another machine.
 */
public interface Node {
  /** The next hop that stands for every neighbour. */
  int BROADCAST = -1;

  /** This router's number, from 0 to {@code networkSize() - 1}. */
  int id();

  /** For sizing tables that are indexed by router number. */
  int networkSize();

  /** The name that the scenario gives to a router. */
  String nameOf(int router);

  long now();

  /** The protocol's own stream at this router. */
  RandomStream random();

  /** Queues a packet for one neighbour, or for {@link #BROADCAST}. */
  void send(int nextHop, Packet packet);

  /**
   * Like {@link #send}, but {@link Protocol#sent} or {@link Protocol#sendFailed} tells how it
   * ended.
   */
  void sendWithReceipt(int nextHop, Packet packet);

  default void broadcast(ControlPacket packet) {
    send(BROADCAST, packet);
  }

  /**
   * Hands a datagram that was {@linkplain Protocol#intercept intercepted} at its destination to the
   * application.
   */
  void deliver(Datagram datagram);

  /** Gives up this copy of a datagram. */
  void drop(Datagram datagram, DropReason reason);

  /** Adds one to a counter of the protocol's own, summed over routers in the result. */
  void count(String counter);

  /**
   * The data rate of the link to a neighbour as of now; 0 while a listed link or contact is down.
   */
  long bitsPerSecond(int neighbour);

  /**
   * Whether {@link Protocol#linkChanged} tells of every neighbour that this router can have, so
   * that it needs no beacons. That holds on a contact trace, and for a router without a radio.
   */
  boolean reportsAllLinks();

  Geometry geometry();
}

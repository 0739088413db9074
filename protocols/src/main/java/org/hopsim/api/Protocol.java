package org.hopsim.api;

import java.util.List;

/**
 * A routing protocol at one router: a state machine that is told of packets and of the time, and
 * names its next deadline. It keeps no lambdas, threads or static state.
 *
 * <p>Each datagram given to it must be sent, dropped or {@linkplain #held() held}. A run in which
 * one just vanishes fails.
 */
public interface Protocol {
  /** The router was switched on, for the first time or again. */
  default void start(Node node) {}

  default void receive(Node node, ControlPacket packet, Reception reception) {}

  /** A neighbour handed over a datagram, which is next delivered here, forwarded or dropped. */
  default void datagramArrived(Node node, Datagram datagram, Reception reception) {}

  /**
   * Called after {@link #datagramArrived}. Return true to take the datagram over, whoever it is
   * for: the router then neither {@linkplain Node#deliver delivers} it, nor checks its TTL, nor
   * calls {@link #forward}.
   */
  default boolean intercept(Node node, Datagram datagram, Reception reception) {
    return false;
  }

  /** Takes a datagram for another router, made here or just received. */
  void forward(Node node, Datagram datagram);

  /** When to call {@link #wake}, or {@link Time#NEVER}. It is asked again after every call. */
  default long nextDeadline() {
    return Time.NEVER;
  }

  /** The deadline has come. Afterwards the next one must lie in the future. */
  default void wake(Node node) {}

  /**
   * A packet sent {@linkplain Node#sendWithReceipt with receipt} has left, acknowledged if unicast.
   */
  default void sent(Node node, int nextHop, Packet packet) {}

  /** The queue was full or was cleared, the link was down, or the MAC or ARP ran out of retries. */
  default void sendFailed(Node node, int nextHop, Packet packet, DropReason reason) {
    if (packet instanceof Datagram datagram) {
      node.drop(datagram, reason);
    }
  }

  /**
   * Under {@code routing.link-layer-notification}, called before {@link #sendFailed} when retries
   * ran out.
   */
  default void linkFailed(Node node, int neighbour) {}

  /**
   * Whether, after {@link #linkFailed}, the packets still queued for that neighbour come back
   * through {@link #sendFailed} as {@link DropReason#LINK_LOST}. The answer must never change.
   */
  default boolean clearsQueueOnLinkFailure() {
    return false;
  }

  /** Whether to call {@link #unicastEnded}, which costs time. The answer must never change. */
  default boolean watchesRetries() {
    return false;
  }

  /** The link layer is done with a unicast, after so many attempts that got no answer. */
  default void unicastEnded(Node node, int neighbour, int failedAttempts) {}

  /** Whether to call {@link #linkChanged}. The answer must never change. */
  default boolean watchesLinks() {
    return false;
  }

  /**
   * A wire or a contact has come up or gone down. Those that are up at {@link #start} are reported
   * right after it. Neighbours within radio range are not reported: they have to be discovered.
   */
  default void linkChanged(Node node, int neighbour, boolean up) {}

  /** Under {@code routing.graceful-shutdown}, called shortly before the router is switched off. */
  default void announceShutdown(Node node) {}

  /**
   * The router is being switched off: nothing more can be sent, and no call comes until {@link
   * #start}.
   */
  default void stop(Node node) {}

  /**
   * After {@link #stop}, unless the scenario keeps tables: forget what was learnt. Keep sequence
   * numbers, or other routers will take the next messages for old ones.
   */
  default void forgetTables() {}

  /** The datagrams that the protocol is holding back. */
  default List<Datagram> held() {
    return List.of();
  }

  /** The protocol's state for people to read. Asking must not change what it does later. */
  default List<Table> tables(Node node) {
    return List.of();
  }
}

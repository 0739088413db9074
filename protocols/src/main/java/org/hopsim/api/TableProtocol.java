package org.hopsim.api;

import org.jspecify.annotations.Nullable;

/** A protocol that keeps a routing table. Link buffering works under any such protocol. */
public interface TableProtocol extends Protocol {
  /** The entry for a destination as of now. Asking must not change what the protocol does later. */
  @Nullable Route route(Node node, int destination);

  /**
   * The first moment after now at which a route may change with no call in between, such as when a
   * tuple expires; or {@link Time#NEVER}. Too early an answer costs only speed.
   */
  long routesStableUntil(Node node);

  @Override
  default void forward(Node node, Datagram datagram) {
    Route route = route(node, datagram.destination());
    if (route == null) {
      node.drop(datagram, DropReason.NO_ROUTE);
    } else {
      node.send(route.nextHop(), datagram);
    }
  }
}

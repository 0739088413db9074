package org.hopsim.protocols.aodv;

import java.util.ArrayDeque;
import java.util.List;
import java.util.function.Predicate;
import org.hopsim.api.Datagram;
import org.hopsim.api.DropReason;
import org.hopsim.api.Node;
import org.hopsim.api.Qos;
import org.hopsim.api.Time;
import org.jspecify.annotations.Nullable;

/** The datagrams that wait for a route, oldest first. */
final class WaitingDatagrams {
  private static final DropReason FULL = new DropReason("discovery_buffer_full");
  private static final DropReason EXPIRED = new DropReason("discovery_buffer_expired");

  private record Waiting(Datagram datagram, long expiry) {}

  private final ArrayDeque<Waiting> queue = new ArrayDeque<>(0);
  private final int size;
  private final long time;

  WaitingDatagrams(int size, long time) {
    this.size = size;
    this.time = time;
  }

  void add(Node node, Datagram datagram) {
    queue.add(new Waiting(datagram, node.now() + time));
    if (queue.size() > size) {
      node.drop(queue.remove().datagram(), FULL);
    }
  }

  List<Datagram> take(Predicate<Datagram> wanted) {
    List<Datagram> taken = queue.stream().map(Waiting::datagram).filter(wanted).toList();
    queue.removeIf(waiting -> wanted.test(waiting.datagram()));
    return taken;
  }

  List<Datagram> all() {
    return queue.stream().map(Waiting::datagram).toList();
  }

  @Nullable Qos qosOfFirstFor(int destination) {
    return queue.stream()
        .map(Waiting::datagram)
        .filter(datagram -> datagram.destination() == destination)
        .findFirst()
        .map(Datagram::qos)
        .orElse(null);
  }

  long deadline() {
    return queue.isEmpty() ? Time.NEVER : queue.element().expiry();
  }

  void dropExpired(Node node) {
    while (deadline() <= node.now()) {
      node.drop(queue.remove().datagram(), EXPIRED);
    }
  }
}

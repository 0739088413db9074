package org.hopsim.protocols.buffering;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.hopsim.api.Datagram;
import org.hopsim.api.Route;
import org.hopsim.api.Time;
import org.jspecify.annotations.Nullable;

/** The datagrams that one router holds for one destination, each list oldest first. */
final class Backlog {
  /** A buffered datagram; the ticket gives the order in which the router took them in. */
  record Held(Datagram datagram, long since, long ticket) {}

  final int destination;

  /** Free to go whenever there is a route and room in the release window. */
  final ArrayDeque<Held> waiting = new ArrayDeque<>();

  /** Failed on {@link #failedRoute}; they stay until the route changes. */
  final ArrayDeque<Held> failed = new ArrayDeque<>();

  @Nullable Route failedRoute;
  long retryAt = Time.NEVER;

  Backlog(int destination) {
    this.destination = destination;
  }

  boolean isEmpty() {
    return waiting.isEmpty() && failed.isEmpty();
  }

  /** The list whose first datagram is the oldest. */
  ArrayDeque<Held> oldest() {
    if (waiting.isEmpty() || failed.isEmpty()) {
      return waiting.isEmpty() ? failed : waiting;
    }
    return waiting.getFirst().ticket() < failed.getFirst().ticket() ? waiting : failed;
  }

  /** Lets the failed datagrams go if the route is no longer the one that they failed on. */
  void review(@Nullable Route route, long now) {
    if (failed.isEmpty() || (Objects.equals(route, failedRoute) && now < retryAt)) {
      return;
    }
    List<Held> all = new ArrayList<>(failed);
    all.addAll(waiting);
    all.sort(Comparator.comparingLong(Held::ticket));
    failed.clear();
    waiting.clear();
    waiting.addAll(all);
    retryAt = Time.NEVER;
  }
}

package org.hopsim.protocols.buffering;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.hopsim.api.Datagram;
import org.hopsim.api.DropReason;
import org.hopsim.api.Node;
import org.hopsim.api.Route;
import org.hopsim.api.Time;
import org.jspecify.annotations.Nullable;

/** One router's buffered datagrams, by destination, within the limits on size and age. */
final class LinkBuffer {
  private final BufferSettings settings;
  private final ArrayList<Backlog> backlogs = new ArrayList<>();
  private int size;
  private long tickets;

  LinkBuffer(BufferSettings settings) {
    this.settings = settings;
  }

  boolean isEmpty() {
    return size == 0;
  }

  /** None of them is empty, and the list must not be changed. */
  List<Backlog> backlogs() {
    return backlogs;
  }

  @Nullable Backlog backlogFor(int destination) {
    for (Backlog backlog : backlogs) {
      if (backlog.destination == destination) {
        return backlog;
      }
    }
    return null;
  }

  /** Takes a datagram in; with a route, as one that the link layer failed to send along it. */
  void add(Node node, Datagram datagram, @Nullable Route failedRoute) {
    if (size == settings.capacity()) {
      boolean newest = settings.overflow() == BufferSettings.Overflow.DROP_NEWEST;
      node.drop(newest ? datagram : removeOldest(), DropReason.BUFFER_FULL);
      if (newest) {
        return;
      }
    }
    Backlog backlog = backlogFor(datagram.destination());
    if (backlog == null) {
      backlog = new Backlog(datagram.destination());
      backlogs.add(backlog);
    }
    Backlog.Held held = new Backlog.Held(datagram, node.now(), tickets++);
    if (failedRoute == null) {
      backlog.waiting.add(held);
    } else {
      backlog.review(failedRoute, node.now());
      if (backlog.failed.isEmpty()) {
        backlog.retryAt = Time.plus(node.now(), settings.retryAfter());
      }
      backlog.failedRoute = failedRoute;
      backlog.failed.add(held);
    }
    size++;
    node.count("buffered");
  }

  Datagram removeWaiting(Backlog backlog) {
    return removeFirst(backlog, backlog.waiting);
  }

  /** When the oldest datagram reaches the age limit. */
  long nextExpiry() {
    if (size == 0 || settings.maxAge() == Time.NEVER) {
      return Time.NEVER;
    }
    return withOldest().oldest().getFirst().since() + settings.maxAge();
  }

  void dropExpired(Node node) {
    while (nextExpiry() <= node.now()) {
      node.drop(removeOldest(), DropReason.BUFFER_EXPIRED);
    }
  }

  void dropAll(Node node, DropReason reason) {
    while (size > 0) {
      node.drop(removeOldest(), reason);
    }
  }

  List<Datagram> datagrams() {
    return backlogs.stream()
        .flatMap(backlog -> Stream.concat(backlog.failed.stream(), backlog.waiting.stream()))
        .map(Backlog.Held::datagram)
        .toList();
  }

  private Datagram removeOldest() {
    Backlog backlog = withOldest();
    return removeFirst(backlog, backlog.oldest());
  }

  private Backlog withOldest() {
    return Collections.min(
        backlogs, Comparator.comparingLong(backlog -> backlog.oldest().getFirst().ticket()));
  }

  private Datagram removeFirst(Backlog backlog, ArrayDeque<Backlog.Held> list) {
    Datagram datagram = list.removeFirst().datagram();
    size--;
    if (backlog.isEmpty()) {
      backlogs.remove(backlog);
    }
    return datagram;
  }
}

package org.hopsim.protocols.dtn;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.hopsim.api.Datagram;
import org.hopsim.api.DropReason;
import org.hopsim.api.Node;
import org.hopsim.api.Table;
import org.hopsim.api.Time;
import org.jspecify.annotations.Nullable;

/** The copies that a router carries, in the order in which they came. */
final class Storage {
  private record Expiry(long time, long id) implements Comparable<Expiry> {
    @Override
    public int compareTo(Expiry other) {
      return time != other.time ? Long.compare(time, other.time) : Long.compare(id, other.id);
    }
  }

  private final DtnSettings settings;
  private final LinkedHashMap<Long, Datagram> copies = new LinkedHashMap<>();
  private final TreeMap<Long, Integer> forwardings = new TreeMap<>();
  private final TreeSet<Expiry> expiries = new TreeSet<>();
  private long usedBytes;

  /** The copies once more, since a long run asks for them thousands of times; null if stale. */
  private transient @Nullable ArrayList<Datagram> listed;

  Storage(DtnSettings settings) {
    this.settings = settings;
  }

  @Nullable Datagram get(long id) {
    return copies.get(id);
  }

  Collection<Datagram> all() {
    return copies.values();
  }

  List<Datagram> snapshot() {
    if (listed == null) {
      listed = new ArrayList<>(copies.values());
    }
    return new ArrayList<>(listed);
  }

  boolean evicts() {
    return settings.overflow() != DtnSettings.Overflow.DROP_NEWEST;
  }

  /** Whether a datagram would be kept, after so many other bytes that are on their way. */
  boolean admits(int payloadBytes, long promisedBytes) {
    return payloadBytes <= settings.storage() - (evicts() ? 0 : usedBytes + promisedBytes);
  }

  /** Stores a datagram that is not here yet, or drops it. Others may be dropped to make room. */
  boolean add(Node node, Datagram datagram) {
    if (!admits(datagram.payloadBytes(), 0)) {
      node.drop(datagram, DropReason.BUFFER_FULL);
      return false;
    }
    while (datagram.payloadBytes() > settings.storage() - usedBytes) {
      drop(node, victim(), DropReason.BUFFER_FULL);
    }
    copies.put(datagram.id(), datagram);
    if (listed != null) {
      listed.add(datagram);
    }
    usedBytes += datagram.payloadBytes();
    if (settings.lifetime() != Time.NEVER) {
      expiries.add(expiryOf(datagram));
    }
    return true;
  }

  /** Puts a copy with another header in the place of the stored one. */
  void replace(Datagram datagram) {
    if (!datagram.equals(copies.replace(datagram.id(), datagram))) {
      listed = null;
    }
  }

  void countForwarding(long id) {
    if (settings.overflow() == DtnSettings.Overflow.DROP_MOST_FORWARDED) {
      forwardings.merge(id, 1, Integer::sum);
    }
  }

  void remove(long id) {
    Datagram removed = copies.remove(id);
    if (removed != null) {
      listed = null;
      usedBytes -= removed.payloadBytes();
      forwardings.remove(id);
      expiries.remove(expiryOf(removed));
    }
  }

  long nextExpiry() {
    return expiries.isEmpty() ? Time.NEVER : expiries.first().time();
  }

  void expire(Node node) {
    while (nextExpiry() <= node.now()) {
      drop(node, expiries.first().id(), DropReason.BUFFER_EXPIRED);
    }
  }

  Table table(Node node) {
    SortedMap<Integer, List<Datagram>> byDestination =
        all().stream()
            .collect(
                Collectors.groupingBy(Datagram::destination, TreeMap::new, Collectors.toList()));
    List<List<String>> rows = new ArrayList<>();
    byDestination.forEach(
        (destination, datagrams) ->
            rows.add(
                List.of(
                    node.nameOf(destination),
                    String.valueOf(datagrams.size()),
                    String.valueOf(datagrams.stream().mapToLong(Datagram::payloadBytes).sum()))));
    return new Table("storage", List.of("destination", "datagrams", "bytes"), rows);
  }

  /** The most forwarded where that is counted; among equals, the one that came first. */
  private long victim() {
    int most = forwardings.isEmpty() ? 0 : Collections.max(forwardings.values());
    return copies.keySet().stream()
        .filter(id -> forwardings.getOrDefault(id, 0) == most)
        .findFirst()
        .orElseThrow();
  }

  private void drop(Node node, long id, DropReason reason) {
    node.drop(requireNonNull(copies.get(id)), reason);
    remove(id);
  }

  private Expiry expiryOf(Datagram datagram) {
    return new Expiry(settings.expiryOf(datagram.createdAt()), datagram.id());
  }
}

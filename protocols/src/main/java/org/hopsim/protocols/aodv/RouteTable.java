package org.hopsim.protocols.aodv;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The destinations heard of lately. An entry expires, and is deleted, when it is next looked at.
 */
final class RouteTable {
  private final Int2ObjectOpenHashMap<RouteEntry> entries = new Int2ObjectOpenHashMap<>();
  private final long deletePeriod;
  private final PathScheme scheme;
  private long nextSweep;

  RouteTable(long deletePeriod, PathScheme scheme) {
    this.scheme = scheme;
    this.deletePeriod = deletePeriod;
  }

  @Nullable RouteEntry find(int destination, long now) {
    RouteEntry entry = entries.get(destination);
    return entry != null && survives(entry, now) ? entry : null;
  }

  @Nullable RouteEntry valid(int destination, long now) {
    RouteEntry entry = find(destination, now);
    return entry != null && entry.valid ? entry : null;
  }

  /** A new entry is invalid. */
  RouteEntry findOrAdd(int destination, long now) {
    RouteEntry entry = find(destination, now);
    if (entry == null) {
      sweep(now);
      entry = scheme.newEntry(destination);
      entry.lifetime = now + deletePeriod;
      entries.put(destination, entry);
    }
    return entry;
  }

  /** The route to a neighbour that was heard, which says nothing of its sequence number. */
  void heard(int neighbour, long now, long lifetime) {
    findOrAdd(neighbour, now).leadThrough(neighbour, 1, now + lifetime);
  }

  /** Takes a route if it is better (sections 6.2 and 6.7). False if its number is stale. */
  boolean offer(int destination, int sequence, int nextHop, int hops, long now, long lifetime) {
    RouteEntry entry = findOrAdd(destination, now);
    if (entry.hasSequence && Sequence32.isNewer(entry.sequence, sequence)) {
      return false;
    }
    boolean fresher = !entry.hasSequence || entry.sequence != sequence;
    entry.consider(fresher, nextHop, hops, now + lifetime);
    entry.hasSequence = true;
    entry.sequence = sequence;
    entry.confirmed = true;
    return true;
  }

  /**
   * A packet has used the way to a destination through this neighbour. Such a route lives on. So
   * does an invalid entry, since the routers that still point here rely on its sequence number.
   */
  void used(int destination, int neighbour, long now, long lifetime) {
    RouteEntry entry = find(destination, now);
    if (entry == null) {
      return;
    }
    if (!entry.valid) {
      entry.keepUntil(now + deletePeriod);
    } else {
      entry.prolong(neighbour, now + lifetime);
    }
  }

  /** The valid routes through a neighbour, by destination. */
  List<RouteEntry> through(int neighbour, long now) {
    return inOrder(entry -> survives(entry, now) && entry.valid && entry.leadsThrough(neighbour));
  }

  List<RouteEntry> all(long now) {
    return inOrder(entry -> survives(entry, now));
  }

  void clear() {
    entries.clear();
  }

  private List<RouteEntry> inOrder(Predicate<RouteEntry> wanted) {
    return entries.values().stream()
        .filter(wanted)
        .sorted(Comparator.comparingInt(entry -> entry.destination))
        .toList();
  }

  private boolean survives(RouteEntry entry, long now) {
    entry.expireSparePaths(now);
    if (entry.valid && entry.lifetime <= now) {
      entry.invalidate(entry.lifetime + deletePeriod);
      entry.precursors.clear();
    }
    return entry.lifetime > now;
  }

  /** Only frees memory. */
  private void sweep(long now) {
    if (now >= nextSweep) {
      entries.values().removeIf(entry -> !survives(entry, now));
      nextSweep = now + deletePeriod;
    }
  }
}

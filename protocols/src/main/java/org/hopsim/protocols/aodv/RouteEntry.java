package org.hopsim.protocols.aodv;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * What a router knows of one destination (section 6.2).
 *
 * <p>Routes are free of loops because an entry only gets better: its sequence number rises, or
 * stays while the route becomes valid or shorter. So a next hop's entry is always better than ours.
 */
class RouteEntry {
  final int destination;
  final IntArrayList precursors = new IntArrayList();

  boolean valid;
  int nextHop;

  /** The last known, while invalid; 0 if there never was a route. */
  int hops;

  boolean hasSequence;
  int sequence;

  /** The route came with its sequence number, and so may be offered to others. */
  boolean confirmed;

  /** When a valid route expires, or an invalid one is deleted. */
  long lifetime;

  long repairableUntil;

  RouteEntry(int destination) {
    this.destination = destination;
  }

  void keepUntil(long time) {
    lifetime = Math.max(lifetime, time);
  }

  void addPrecursor(int neighbour) {
    if (!precursors.contains(neighbour)) {
      precursors.add(neighbour);
    }
  }

  /** Of a valid route. */
  boolean leadsThrough(int neighbour) {
    return nextHop == neighbour;
  }

  /** Whether a path through the neighbour would be kept beside those that there are. */
  boolean hasRoomFor(int neighbour) {
    return false;
  }

  /** Keeps the path through the neighbour, if there is one, until then at least. */
  void prolong(int neighbour, long until) {
    if (nextHop == neighbour) {
      keepUntil(until);
    }
  }

  /** Takes a path with a fresher sequence number, or with the same one if it is no worse. */
  void consider(boolean fresher, int neighbour, int newHops, long until) {
    boolean same = neighbour == nextHop && newHops == hops;
    if (fresher || !valid || newHops < hops || same) {
      leadThrough(neighbour, newHops, until);
    }
  }

  /** The router is telling others that it is this far from the destination. */
  void announce(int ownHops) {}

  /** Gives up the path through the neighbour if another is left. */
  boolean doWithout(int neighbour) {
    return false;
  }

  /** The last path expires with the entry. */
  void expireSparePaths(long now) {}

  /** Makes the route valid; its lifetime is only ever extended. */
  void leadThrough(int neighbour, int newHops, long until) {
    lifetime = valid ? Math.max(lifetime, until) : until;
    valid = true;
    nextHop = neighbour;
    hops = newHops;
    repairableUntil = 0;
  }

  /** Section 6.11. The higher number rules out routes that others have learnt from this one. */
  void invalidate(long deleteAt) {
    if (confirmed) {
      sequence++;
    }
    valid = false;
    confirmed = false;
    lifetime = deleteAt;
  }
}

package org.hopsim.protocols.gstar;

import java.util.TreeMap;

/** Accounts for the payload that a router holds, or has promised room for. */
final class Storage {
  private final long capacity;
  private final TreeMap<Integer, Long> usedByDestination = new TreeMap<>();

  /** By neighbour, the largest chunk that it has offered for passing on. */
  private final TreeMap<Integer, Integer> largestOffer = new TreeMap<>();

  private long used;

  Storage(long capacity) {
    this.capacity = capacity;
  }

  long free() {
    return capacity - used;
  }

  float freeShare() {
    return (float) ((double) free() / capacity);
  }

  void take(int destination, long bytes) {
    if (capacity != GstarFactory.Transport.UNLIMITED) {
      used += bytes;
      usedByDestination.merge(
          destination, bytes, (old, more) -> old + more == 0 ? null : old + more);
    }
  }

  void release(int destination, long bytes) {
    take(destination, -bytes);
  }

  void noteOffer(int neighbour, int bytes) {
    largestOffer.merge(neighbour, bytes, Math::max);
  }

  /**
   * Two routers that are full of chunks for each other would wait for ever. So chunks that wait for
   * a neighbour leave room for one chunk from that neighbour, if it has ever offered one.
   */
  boolean admits(int destination, long bytes, Routing routing) {
    if (bytes > free()) {
      return false;
    }
    if (used == 0 || largestOffer.isEmpty()) {
      return true;
    }
    int nextHop = routing.decide(destination).nextHop();
    return bytes + largestOffer.getOrDefault(nextHop, 0) <= free()
        || usedByDestination.keySet().stream()
            .noneMatch(other -> routing.decide(other).nextHop() == nextHop);
  }

  /** Whether all that is held waits for this neighbour. */
  boolean holdsOnlyFor(int neighbour, Routing routing) {
    return usedByDestination.keySet().stream()
        .allMatch(destination -> routing.decide(destination).nextHop() == neighbour);
  }
}

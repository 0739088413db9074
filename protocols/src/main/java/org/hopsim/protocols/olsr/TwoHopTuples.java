package org.hopsim.protocols.olsr;

import java.util.Arrays;
import org.hopsim.api.Time;

/** The 2-hop tuples through one neighbour (RFC 3626 section 8.2), in order of router number. */
final class TwoHopTuples {
  private int size;
  private int[] routers = new int[16];
  private long[] expiries = new long[16];
  private boolean[] safe = new boolean[16];

  int size() {
    return size;
  }

  int router(int index) {
    return routers[index];
  }

  long expiry(int index) {
    return expiries[index];
  }

  /** Whether the neighbour has that router in its safe zone. */
  boolean isSafe(int index) {
    return safe[index];
  }

  /** Adds or refreshes a tuple, and returns whether more than its expiry changed. */
  boolean put(int router, boolean inSafeZone, long expiry) {
    int index = Arrays.binarySearch(routers, 0, size, router);
    boolean changed = index < 0 || safe[index] != inSafeZone;
    if (index < 0) {
      index = -index - 1;
      shift(index, index + 1);
      routers[index] = router;
    }
    safe[index] = inSafeZone;
    expiries[index] = expiry;
    return changed;
  }

  /** Returns whether there was such a tuple. */
  boolean remove(int router) {
    int index = Arrays.binarySearch(routers, 0, size, router);
    if (index >= 0) {
      shift(index + 1, index);
    }
    return index >= 0;
  }

  /** Removes what has expired, and returns the earliest expiry of the rest. */
  long expire(long now) {
    long earliest = Time.NEVER;
    for (int i = size - 1; i >= 0; i--) {
      if (expiries[i] <= now) {
        shift(i + 1, i);
      } else {
        earliest = Math.min(earliest, expiries[i]);
      }
    }
    return earliest;
  }

  void clear() {
    size = 0;
  }

  /** Moves the tuples from one index on, so that they begin at another. */
  private void shift(int from, int to) {
    if (to > from && size == routers.length) {
      routers = Arrays.copyOf(routers, 2 * size);
      expiries = Arrays.copyOf(expiries, 2 * size);
      safe = Arrays.copyOf(safe, 2 * size);
    }
    System.arraycopy(routers, from, routers, to, size - from);
    System.arraycopy(expiries, from, expiries, to, size - from);
    System.arraycopy(safe, from, safe, to, size - from);
    size += to - from;
  }
}

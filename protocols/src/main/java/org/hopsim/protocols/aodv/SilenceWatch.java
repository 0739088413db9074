package org.hopsim.protocols.aodv;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hopsim.api.Time;

/** The neighbours that a router expects to go on hearing. Arrays, since every frame looks here. */
final class SilenceWatch {
  private int size;

  /** Rising. */
  private int[] neighbours = new int[0];

  /** For each neighbour in turn: when it is lost, and until when that matters. */
  private long[] times = new long[0];

  private long nextCheck = Time.NEVER;

  /** No neighbour is lost before this. */
  long nextCheck() {
    return nextCheck;
  }

  /** {@code lostAt} counts only for a neighbour that is not being watched yet. */
  void watch(int neighbour, long lostAt, long mattersUntil) {
    int index = indexOf(neighbour);
    if (index < 0) {
      index = -index - 1;
      shift(index, index + 1);
      neighbours[index] = neighbour;
      times[2 * index] = lostAt;
      nextCheck = Math.min(nextCheck, lostAt);
    }
    times[2 * index + 1] = mattersUntil;
  }

  void heard(int neighbour, long lostAt) {
    int index = indexOf(neighbour);
    if (index >= 0) {
      times[2 * index] = lostAt;
    }
  }

  void forget(int neighbour) {
    int index = indexOf(neighbour);
    if (index >= 0) {
      shift(index + 1, index);
    }
  }

  /** Those that have been silent for too long, each once. */
  List<Integer> takeLost(long now) {
    if (now < nextCheck) {
      return List.of();
    }
    List<Integer> lost = new ArrayList<>();
    nextCheck = Time.NEVER;
    int index = 0;
    while (index < size) {
      long lostAt = times[2 * index];
      if (lostAt > now) {
        nextCheck = Math.min(nextCheck, lostAt);
        index++;
      } else {
        if (lostAt <= times[2 * index + 1]) {
          lost.add(neighbours[index]);
        }
        shift(index + 1, index);
      }
    }
    return lost;
  }

  void clear() {
    size = 0;
  }

  private int indexOf(int neighbour) {
    return size == 0 ? -1 : Arrays.binarySearch(neighbours, 0, size, neighbour);
  }

  /** Moves the neighbours from one index on, so that they begin at another. */
  private void shift(int from, int to) {
    if (to > from && size == neighbours.length) {
      neighbours = Arrays.copyOf(neighbours, 2 * size + 8);
      times = Arrays.copyOf(times, 2 * neighbours.length);
    }
    System.arraycopy(neighbours, from, neighbours, to, size - from);
    System.arraycopy(times, 2 * from, times, 2 * to, 2 * (size - from));
    size += to - from;
  }
}

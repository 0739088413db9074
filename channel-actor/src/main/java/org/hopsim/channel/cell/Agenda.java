package org.hopsim.channel.cell;

import java.util.Arrays;
import org.hopsim.api.Time;

/**
 * A heap of entries that know their place in it, so that any of them can be moved. Their keys are
 * also kept side by side in one array, since in a large cell the entries are not in the cache.
 */
final class Agenda<E extends Agenda.Entry> {
  private static final int CHILDREN = 4;

  /** Ordered by time, then by rank. */
  static class Entry {
    final long rank;
    long time = Time.NEVER;
    int place = -1;

    Entry(long rank) {
      this.rank = rank;
    }
  }

  private Entry[] heap = new Entry[64];

  /** Time and rank in turn. */
  private long[] keys = new long[2 * heap.length];

  private int size;

  long firstTime() {
    return size == 0 ? Time.NEVER : keys[0];
  }

  @SuppressWarnings("unchecked")
  E first() {
    return (E) heap[0];
  }

  /** Whether something of this time and rank would come before all entries. */
  boolean isPrecededBy(long time, long rank) {
    return size == 0 || isAfter(0, time, rank);
  }

  /** Adds or moves an entry; {@link Time#NEVER} takes it off. */
  void set(E entry, long time) {
    if (time == entry.time) {
      return;
    }
    entry.time = time;
    int place = entry.place;
    Entry moving = entry;
    if (time == Time.NEVER) {
      entry.place = -1;
      if (place == --size) {
        return;
      }
      moving = heap[size];
    } else if (place < 0) {
      place = addPlace();
    }
    settle(moving, place);
  }

  private int addPlace() {
    if (size == heap.length) {
      heap = Arrays.copyOf(heap, 2 * size);
      keys = Arrays.copyOf(keys, 4 * size);
    }
    return size++;
  }

  private void settle(Entry entry, int from) {
    long time = entry.time;
    long rank = entry.rank;
    int place = from;
    while (place > 0 && isAfter((place - 1) / CHILDREN, time, rank)) {
      place = moveTo(place, (place - 1) / CHILDREN);
    }
    if (place == from) {
      for (int child = firstChild(place);
          child >= 0 && !isAfter(child, time, rank);
          child = firstChild(place)) {
        place = moveTo(place, child);
      }
    }
    heap[place] = entry;
    entry.place = place;
    keys[2 * place] = time;
    keys[2 * place + 1] = rank;
  }

  /** The earliest of a place's children; negative if it has none. */
  private int firstChild(int place) {
    int first = CHILDREN * place + 1;
    if (first >= size) {
      return -1;
    }
    int end = Math.min(size, first + CHILDREN);
    long earliest = keys[2 * first];
    for (int child = first + 1; child < end; child++) {
      long later = keys[2 * child] - earliest;
      // All ones if this child comes first: a branch here would be mispredicted half of the time.
      long mask =
          (later == 0 ? keys[2 * child + 1] - keys[2 * first + 1] : later) >> (Long.SIZE - 1);
      earliest += later & mask;
      first += (child - first) & (int) mask;
    }
    return first;
  }

  private boolean isAfter(int place, long time, long rank) {
    return keys[2 * place] > time || (keys[2 * place] == time && keys[2 * place + 1] > rank);
  }

  /** Fills an empty place from another, and returns the one that is empty now. */
  private int moveTo(int empty, int from) {
    Entry entry = heap[from];
    heap[empty] = entry;
    entry.place = empty;
    keys[2 * empty] = keys[2 * from];
    keys[2 * empty + 1] = keys[2 * from + 1];
    return from;
  }
}

package org.hopsim.channel.cell;

import java.util.Arrays;
import org.hopsim.api.Time;

/** A binary heap of entries that know their place in it, so that any of them can be moved. */
final class Agenda<E extends Agenda.Entry> {
  /** Ordered by time, then by rank. */
  static class Entry {
    final long rank;
    long time = Time.NEVER;
    int place = -1;

    Entry(long rank) {
      this.rank = rank;
    }

    final boolean isAfter(long otherTime, long otherRank) {
      return time > otherTime || (time == otherTime && rank > otherRank);
    }
  }

  private Entry[] heap = new Entry[64];
  private int size;

  long firstTime() {
    return size == 0 ? Time.NEVER : heap[0].time;
  }

  @SuppressWarnings("unchecked")
  E first() {
    return (E) heap[0];
  }

  /** Whether something of this time and rank would come before all entries. */
  boolean isPrecededBy(long time, long rank) {
    return size == 0 || heap[0].isAfter(time, rank);
  }

  /** Adds or moves an entry; {@link Time#NEVER} takes it off. */
  void set(E entry, long time) {
    entry.time = time;
    if (time == Time.NEVER) {
      remove(entry);
    } else if (entry.place >= 0) {
      settle(entry, entry.place);
    } else {
      if (size == heap.length) {
        heap = Arrays.copyOf(heap, 2 * size);
      }
      settle(entry, size++);
    }
  }

  private void remove(Entry entry) {
    int place = entry.place;
    if (place < 0) {
      return;
    }
    entry.place = -1;
    size--;
    if (place < size) {
      settle(heap[size], place);
    }
  }

  private void settle(Entry entry, int from) {
    int place = from;
    while (place > 0 && heap[(place - 1) / 2].isAfter(entry.time, entry.rank)) {
      put(heap[(place - 1) / 2], place);
      place = (place - 1) / 2;
    }
    if (place == from) {
      for (int child = 2 * place + 1; child < size; child = 2 * place + 1) {
        if (child + 1 < size && heap[child].isAfter(heap[child + 1].time, heap[child + 1].rank)) {
          child++;
        }
        if (!entry.isAfter(heap[child].time, heap[child].rank)) {
          break;
        }
        put(heap[child], place);
        place = child;
      }
    }
    put(entry, place);
  }

  private void put(Entry entry, int place) {
    heap[place] = entry;
    entry.place = place;
  }
}

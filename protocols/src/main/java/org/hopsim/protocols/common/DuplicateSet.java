package org.hopsim.protocols.common;

/**
 * Remembers which flooded messages were processed, and which were considered for forwarding.
 *
 * <p>Each originator has two longs: its newest sequence number with a bit per mark for the last
 * {@link #WINDOW} numbers, and the time at which all that is forgotten, a hold time after the last
 * mark. A message older than the window counts as a duplicate.
 */
public final class DuplicateSet {
  public static final int WINDOW = 24;

  private static final int SEQUENCE_BITS = 16;
  private static final int SIGN = Long.SIZE - 1;
  private static final long WINDOW_MASK = (1L << WINDOW) - 1;

  /** What was done with a message. */
  public enum Mark {
    PROCESSED(SEQUENCE_BITS),
    CONSIDERED_FOR_FORWARDING(SEQUENCE_BITS + WINDOW);

    private final int shift;

    Mark(int shift) {
      this.shift = shift;
    }
  }

  private final long holdTime;
  private final long[] entries;

  public DuplicateSet(int networkSize, long holdTime) {
    this.holdTime = holdTime;
    entries = new long[2 * networkSize];
  }

  public boolean has(int originator, int sequence, Mark mark, long now) {
    return count(originator, sequence, mark, now) != 0;
  }

  /**
   * One if the message has the mark, else zero. It has no branches, so the look-ups for all the
   * messages of a packet can wait for memory together; in a large network that is most of their
   * time.
   */
  public long count(int originator, int sequence, Mark mark, long now) {
    long window = entries[2 * originator];
    long remembered = (now - entries[2 * originator + 1]) >>> SIGN;
    long age = Sequence16.ahead(newest(window), sequence);
    long tooOld = (WINDOW - 1 - age) >>> SIGN;
    long marked = (window >>> (mark.shift + age)) & (~age >>> SIGN);
    return remembered & (tooOld | marked);
  }

  /** Marks a message, and tells whether the mark is new. */
  public boolean add(int originator, int sequence, Mark mark, long now) {
    if (has(originator, sequence, mark, now)) {
      return false;
    }
    long window = entries[2 * originator + 1] <= now ? sequence : entries[2 * originator];
    int steps = Sequence16.ahead(sequence, newest(window));
    if (steps > 0) {
      window =
          sequence
              | slide(window, Mark.PROCESSED, steps)
              | slide(window, Mark.CONSIDERED_FOR_FORWARDING, steps);
    }
    int age = Math.max(0, -steps);
    entries[2 * originator] = window | (1L << (mark.shift + age));
    entries[2 * originator + 1] = now + holdTime;
    return true;
  }

  private static int newest(long window) {
    return (int) window & Sequence16.MAX;
  }

  private static long slide(long window, Mark mark, int steps) {
    return steps >= WINDOW ? 0 : (((window >>> mark.shift) << steps) & WINDOW_MASK) << mark.shift;
  }
}

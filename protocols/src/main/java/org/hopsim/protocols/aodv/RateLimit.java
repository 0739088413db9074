package org.hopsim.protocols.aodv;

import java.util.ArrayDeque;
import org.hopsim.api.Time;

/** At most so many messages in any second. */
final class RateLimit {
  private final ArrayDeque<Long> lastSecond = new ArrayDeque<>(0);
  private final int limit;

  RateLimit(int limit) {
    this.limit = limit;
  }

  /** Counts a message if it may be sent now. */
  boolean admits(long now) {
    while (!lastSecond.isEmpty() && nextRoom() <= now) {
      lastSecond.remove();
    }
    return lastSecond.size() < limit && lastSecond.add(now);
  }

  /** After a refusal, when to ask again. */
  long nextRoom() {
    return lastSecond.element() + Time.SECOND;
  }
}

package org.hopsim.protocols.aodv;

import java.util.Iterator;
import java.util.LinkedHashMap;

/** Keys that are each remembered for the same span, and so are forgotten oldest first. */
final class ExpiringSet {
  private final LinkedHashMap<Long, Long> expiries = new LinkedHashMap<>();
  private final long span;

  ExpiringSet(long span) {
    this.span = span;
  }

  boolean contains(long key, long now) {
    Long expiry = expiries.get(key);
    return expiry != null && expiry > now;
  }

  void add(long key, long now) {
    Iterator<Long> oldest = expiries.values().iterator();
    while (oldest.hasNext() && oldest.next() <= now) {
      oldest.remove();
    }
    expiries.remove(key);
    expiries.put(key, now + span);
  }

  void clear() {
    expiries.clear();
  }
}

package org.hopsim.protocols.aodv;

import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;

/** Keys that are each remembered for the same span. */
final class ExpiringSet {
  private final Long2LongOpenHashMap expiries = new Long2LongOpenHashMap(0);
  private final long span;

  // The copies of a flooded request come in a row, so most questions end at these two.
  private long newest;
  private long newestExpiry;

  private long nextSweep;

  ExpiringSet(long span) {
    this.span = span;
  }

  boolean contains(long key, long now) {
    return newestExpiry > now && (key == newest || expiries.get(key) > now);
  }

  void add(long key, long now) {
    if (now >= nextSweep) {
      expiries.values().removeIf((long expiry) -> expiry <= now);
      nextSweep = now + span / 2;
    }
    newest = key;
    newestExpiry = now + span;
    expiries.put(key, newestExpiry);
  }

  void clear() {
    expiries.clear();
    newestExpiry = 0;
  }
}

package org.hopsim.protocols.dtn;

import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;

/** A set of {@linkplain Datagram#id datagram ids} that takes about a bit for each of a flow's. */
final class IdSet {
  private final Long2ObjectOpenHashMap<long[]> words = new Long2ObjectOpenHashMap<>(0);

  void add(long id) {
    words.computeIfAbsent(id / Long.SIZE, unused -> new long[1])[0] |= bitOf(id);
  }

  boolean contains(long id) {
    long[] word = words.get(id / Long.SIZE);
    return word != null && (word[0] & bitOf(id)) != 0;
  }

  private static long bitOf(long id) {
    return 1L << (id % Long.SIZE);
  }
}

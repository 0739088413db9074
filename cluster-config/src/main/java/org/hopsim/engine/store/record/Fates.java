package org.hopsim.engine.store.record;

import java.util.SortedMap;

/** What became of some datagrams. Bytes, delay and hops are sums over those delivered. */
public record Fates(
    long sent,
    long delivered,
    long pending,
    SortedMap<String, Long> drops,
    long duplicates,
    long deliveredBytes,
    double delaySeconds,
    long hops) {}

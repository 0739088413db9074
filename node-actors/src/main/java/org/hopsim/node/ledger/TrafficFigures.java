package org.hopsim.node.ledger;

import java.util.SortedMap;

/**
 * What became of the datagrams of one flow, or of all. Bytes, delay and hops are sums over the
 * first copies to be delivered.
 */
public record TrafficFigures(
    long sent,
    long delivered,
    long pending,
    SortedMap<String, Long> drops,
    long duplicates,
    long deliveredBytes,
    double delaySeconds,
    long hops) {}

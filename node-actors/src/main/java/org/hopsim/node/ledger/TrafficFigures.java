package org.hopsim.node.ledger;

import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What became of the datagrams of one flow, or of several. Bytes, delay, hops and goodputs are sums
 * over the first copies to be delivered.
 *
 * @param datagramGoodputs each datagram's payload over its own delay, in bit/s
 * @param classes null unless a datagram with a traffic class was sent
 */
public record TrafficFigures(
    long sent,
    long delivered,
    long pending,
    SortedMap<String, Long> drops,
    long duplicates,
    long deliveredBytes,
    double delaySeconds,
    long hops,
    long datagramGoodputs,
    @Nullable ClassFigures classes) {

  public TrafficFigures plus(TrafficFigures other) {
    SortedMap<String, Long> allDrops = new TreeMap<>(drops);
    other.drops.forEach((reason, count) -> allDrops.merge(reason, count, Long::sum));
    return new TrafficFigures(
        sent + other.sent,
        delivered + other.delivered,
        pending + other.pending,
        allDrops,
        duplicates + other.duplicates,
        deliveredBytes + other.deliveredBytes,
        delaySeconds + other.delaySeconds,
        hops + other.hops,
        datagramGoodputs + other.datagramGoodputs,
        ClassFigures.sum(classes, other.classes));
  }
}

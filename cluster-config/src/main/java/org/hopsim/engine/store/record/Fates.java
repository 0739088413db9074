package org.hopsim.engine.store.record;

import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/** What became of some datagrams. Bytes, delay, hops and goodputs are sums over those delivered. */
public record Fates(
    long sent,
    long delivered,
    long pending,
    SortedMap<String, Long> drops,
    long duplicates,
    long deliveredBytes,
    double delaySeconds,
    long hops,
    long datagramGoodputs,
    @Nullable Classes classes) {

  /** The verdicts on the delivered datagrams that have a traffic class. */
  public record Classes(
      long judged, long met, long missedBandwidth, long missedDelay, long missedBitErrorRate) {}
}

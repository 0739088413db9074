package org.hopsim.node.ledger;

import java.util.List;
import java.util.SortedMap;
import org.hopsim.channel.mac.MacTotals;
import org.jspecify.annotations.Nullable;

/**
 * A run's result: a function of its scenario alone.
 *
 * @param flows in the scenario's order
 * @param delays null if nothing was delivered
 * @param controlPackets routing packets as they leave IP, at every hop, without MAC retries
 * @param controlBytes their length with IP and UDP headers
 * @param counters the protocol's own
 */
public record Outcome(
    long digest,
    TrafficFigures total,
    List<TrafficFigures> flows,
    @Nullable Delays delays,
    MacTotals mac,
    long controlPackets,
    long controlBytes,
    SortedMap<String, Long> counters) {}

package org.hopsim.node.ledger;

/**
 * Percentiles of the delay of delivered datagrams, in nanoseconds; all but the maximum to within
 * 0.1%.
 */
public record Delays(long p50, long p90, long p95, long p99, long max) {}

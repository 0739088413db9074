package org.hopsim.engine.store;

import java.time.Instant;

/**
 * A run's line in the catalogue.
 *
 * @param label may be empty
 * @param reached the simulated time up to which it is recorded, and datagrams are counted
 */
public record RunSummary(
    String id,
    Instant startedAt,
    String scenario,
    String label,
    String protocol,
    int nodes,
    long seed,
    long duration,
    long reached,
    boolean finished,
    long sent,
    long delivered) {}

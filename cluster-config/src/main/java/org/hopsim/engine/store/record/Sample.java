package org.hopsim.engine.store.record;

/** The running digest and the totals from the start of a run up to a time. */
public record Sample(
    long time,
    String digest,
    Fates datagrams,
    long controlPackets,
    long controlBytes,
    long macTransmissions,
    long collisions) {}

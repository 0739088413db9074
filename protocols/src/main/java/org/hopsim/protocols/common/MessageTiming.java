package org.hopsim.protocols.common;

/**
 * When messages of one type are generated (RFC 5148).
 *
 * @param triggered whether a change brings the next message forward
 */
public record MessageTiming(
    long interval,
    long minInterval,
    long periodicJitter,
    long triggeredJitter,
    boolean triggered) {}

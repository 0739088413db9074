package org.hopsim.protocols.nhdp;

/**
 * The parameters of RFC 6130 section 5 that govern a router's own tuples.
 *
 * @param linkHoldTime L_HOLD_TIME
 * @param neighbourHoldTime N_HOLD_TIME
 */
public record NhdpParameters(long linkHoldTime, long neighbourHoldTime, Hysteresis hysteresis) {}

package org.hopsim.channel.mac;

import org.hopsim.api.Packet;

/**
 * A packet that a router gives to its station.
 *
 * @param arrival when it reaches the interface queue
 * @param serial the router's count of handoffs before this one
 * @param receipt whether the router wants to hear of success too
 * @param reportsRetries whether it wants to hear how many attempts a unicast took
 * @param clearsQueue whether a failure returns all that is queued for the same neighbour
 */
public record Handoff(
    long arrival,
    int serial,
    int nextHop,
    Packet packet,
    long fingerprint,
    boolean receipt,
    boolean reportsRetries,
    boolean clearsQueue) {}

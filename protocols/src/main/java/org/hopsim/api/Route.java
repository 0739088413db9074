package org.hopsim.api;

/** A routing table's entry for one destination. The metric is in the protocol's own unit. */
public record Route(int nextHop, int hops, long metric) {}

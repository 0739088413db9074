package org.hopsim.api;

/**
 * What a datagram of a traffic class needs, and what it has met with.
 *
 * @param soFar kept by the routers: the links that this copy has crossed, and its age at the last
 */
public record Qos(TrafficClass trafficClass, PathQuality limits, PathQuality soFar) {}

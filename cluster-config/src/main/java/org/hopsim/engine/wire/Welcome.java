package org.hopsim.engine.wire;

import java.util.List;

/**
 * A member's answer to {@link Hello}. Every build must be able to read it: never change it.
 *
 * @param incarnation differs between two processes that have used the same address
 * @param ready whether it can host routers yet
 * @param members the HOST:PORT of all members that it can reach, itself included
 * @param plugins the ids of those that it has loaded
 */
public record Welcome(
    String build,
    long incarnation,
    int threads,
    boolean ready,
    List<String> members,
    List<String> plugins)
    implements WireMessage {}

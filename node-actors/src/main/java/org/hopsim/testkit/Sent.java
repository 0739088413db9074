package org.hopsim.testkit;

import org.hopsim.api.Packet;
import org.jspecify.annotations.Nullable;

/**
 * A packet that a router handed to its radio.
 *
 * @param to null for a broadcast
 */
public record Sent<P extends Packet>(long time, String from, @Nullable String to, P packet) {}

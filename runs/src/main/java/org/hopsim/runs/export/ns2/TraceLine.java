package org.hopsim.runs.export.ns2;

import org.hopsim.api.Datagram;
import org.jspecify.annotations.Nullable;

/**
 * What one line of ns-2's wireless trace says. Nodes are given by their numbers in the trace.
 *
 * @param action s, r, f or D
 * @param nextHop -1 for a broadcast, or {@link #NO_HOP}
 * @param ip null in RTS, CTS, ACK and ARP
 */
record TraceLine(
    char action,
    long time,
    int node,
    double x,
    double y,
    int nextHop,
    String layer,
    String reason,
    String type,
    int size,
    Mac mac,
    @Nullable Ip ip,
    @Nullable Arp arp) {
  static final int NO_HOP = -2;

  /** The MAC header, which is blank until the packet has been on the air. */
  record Mac(long duration, int destination, int source, int etherType) {
    static final Mac BLANK = new Mac(0, 0, 0, 0);
  }

  /**
   * An ARP message. A node's two addresses are both its number; a request has 0 for the unknown.
   */
  record Arp(String operation, int sender, int targetMac, int target) {}

  /** The IP header, with the datagram if it is one. */
  record Ip(long id, int source, int destination, int port, int ttl, @Nullable Datagram datagram) {}
}

package org.hopsim.api;

/** Why a datagram was given up. The name is its key under {@code drops} in the result. */
public record DropReason(String name) {
  public static final DropReason NO_ROUTE = new DropReason("no_route");
  public static final DropReason RETRY_LIMIT = new DropReason("retry_limit");
  public static final DropReason QUEUE_FULL = new DropReason("queue_full");
  public static final DropReason ARP = new DropReason("arp");
  public static final DropReason LINK_LOST = new DropReason("link_lost");
  public static final DropReason LINK_DOWN = new DropReason("link_down");
  public static final DropReason FRAME_LOST = new DropReason("frame_lost");
  public static final DropReason TTL_EXPIRED = new DropReason("ttl_expired");
  public static final DropReason BUFFER_FULL = new DropReason("buffer_full");
  public static final DropReason BUFFER_EXPIRED = new DropReason("buffer_expired");
  public static final DropReason ROUTER_OFF = new DropReason("router_off");
  public static final DropReason SOURCE_OFF = new DropReason("source_off");
}

package org.hopsim.testkit;

import org.jspecify.annotations.Nullable;

/**
 * What has become of a datagram so far.
 *
 * @param how {@code delivered}, {@code pending}, or a reason for a drop such as {@code no_route}
 * @param at the router that it ended at; null while pending
 * @param hops the links that it crossed to get there
 */
public record Fate(String how, @Nullable String at, long time, int hops) {
  static final String DELIVERED = "delivered";
  static final String PENDING = "pending";

  public boolean isDelivered() {
    return how.equals(DELIVERED);
  }

  public boolean isPending() {
    return how.equals(PENDING);
  }
}

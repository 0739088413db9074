package org.hopsim.protocols.buffering;

import org.hopsim.api.Settings;

/**
 * The link buffer's keys in the {@code routing} section.
 *
 * @param capacity datagrams per router
 * @param releaseWindow released datagrams that may wait for the radio at one time
 * @param holdOff the least time between two looks at the routing table
 */
public record BufferSettings(
    Buffering mode,
    int capacity,
    Overflow overflow,
    long maxAge,
    int releaseWindow,
    long retryAfter,
    long holdOff,
    boolean keptWhileOff) {

  /** Which datagram a full buffer gives up. */
  public enum Overflow {
    DROP_OLDEST,
    DROP_NEWEST
  }

  private enum WhileOff {
    KEEP,
    DROP
  }

  public static String defaults() {
    return Settings.defaultsBeside(BufferSettings.class);
  }

  public static BufferSettings from(Settings routing) {
    Settings buffer = routing.section("buffer");
    return new BufferSettings(
        routing.choice("buffering", Buffering.class),
        countOrInfinite(buffer, "size"),
        buffer.choice("overflow", Overflow.class),
        buffer.timeOrInfinite("max-age"),
        countOrInfinite(buffer, "release-window"),
        buffer.timeOrInfinite("retry-after"),
        buffer.time("hold-off"),
        buffer.choice("while-off", WhileOff.class) == WhileOff.KEEP);
  }

  private static int countOrInfinite(Settings buffer, String key) {
    return buffer.is(key, "infinite")
        ? Integer.MAX_VALUE
        : buffer.integer(key, 1, Integer.MAX_VALUE);
  }
}

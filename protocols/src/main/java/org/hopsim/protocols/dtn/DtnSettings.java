package org.hopsim.protocols.dtn;

import org.hopsim.api.Settings;
import org.hopsim.api.Time;

/**
 * The keys that every store-carry-forward protocol has.
 *
 * @param storage bytes of payload per router
 * @param lifetime counted from a datagram's making
 * @param window packets that may wait for the radio at one time
 */
public record DtnSettings(
    long storage,
    Overflow overflow,
    long lifetime,
    boolean deliveryAcks,
    long beaconInterval,
    long neighbourTimeout,
    long retryInterval,
    int window) {

  /**
   * What a full storage gives up: the queueing policies FIFO and MOFO of RFC 6693, or tail drop.
   */
  public enum Overflow {
    DROP_OLDEST,
    DROP_NEWEST,
    DROP_MOST_FORWARDED
  }

  private static final String LONGEST_INTERVAL = "1d";

  /** A protocol's own {@code defaults.conf}, which must set delivery-acks, and the shared keys. */
  public static String defaultsWith(Class<?> provider) {
    return Settings.defaultsBeside(provider) + Settings.defaultsBeside(DtnSettings.class);
  }

  public static DtnSettings from(Settings settings) {
    long beaconInterval = settings.time("beacon-interval", "1ms", LONGEST_INTERVAL);
    return new DtnSettings(
        settings.is("storage", "unlimited") || settings.is("storage", "infinite")
            ? Long.MAX_VALUE
            : settings.bytes("storage", "1B", "1000000GB"),
        settings.choice("overflow", Overflow.class),
        settings.is("lifetime", "unlimited") ? Time.NEVER : settings.timeOrInfinite("lifetime"),
        settings.flag("delivery-acks"),
        beaconInterval,
        beaconInterval * (settings.integer("allowed-beacon-loss", 1, 1000) + 1),
        settings.time("retry-interval", "1ms", LONGEST_INTERVAL),
        settings.integer("window", 1, 10_000));
  }

  long expiryOf(long createdAt) {
    return Time.plus(createdAt, lifetime);
  }
}

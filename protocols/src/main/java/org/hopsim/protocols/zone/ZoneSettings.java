package org.hopsim.protocols.zone;

import java.math.BigDecimal;
import org.hopsim.api.ProtocolFactory;
import org.hopsim.api.Settings;
import org.hopsim.api.Time;
import org.jspecify.annotations.Nullable;

/**
 * The section {@code routing.zone}, in a mode other than off.
 *
 * @param discards whether unsafe HELLOs are ignored, rather than their senders avoided
 * @param threshold the safe zone's radius in metres; where an adaptive one starts
 * @param signalWeight the share of the newest HELLO in a neighbour's average strength
 * @param adaptation null for a fixed threshold
 * @param retries null where neighbours are classed by signal strength
 */
public record ZoneSettings(
    boolean discards,
    PathLoss pathLoss,
    double threshold,
    double signalWeight,
    @Nullable Adaptation adaptation,
    @Nullable Retries retries) {

  private enum Mode {
    OFF,
    BUFFER,
    HELLO_DISCARD
  }

  private enum Criterion {
    SIGNAL,
    RETRIES
  }

  /** The buffer zone is as wide as neighbours move, on average, in so many seconds. */
  record Adaptation(double horizonSeconds, double lowestThreshold, double weight) {}

  /** A neighbour is unsafe while the average of its retries is above the limit. */
  record Retries(double limit, double weight) {}

  /** The key {@code zone} of the routing section, with defaults and comments. */
  public static String defaults() {
    return Settings.defaultsBeside(ZoneSettings.class);
  }

  /** Gives the protocol the zone that the routing section asks for, and refuses one that cannot. */
  public static ProtocolFactory apply(
      Settings routing, String name, ProtocolFactory protocol, PathLoss pathLoss) {
    Settings zone = routing.section("zone");
    Mode mode = zone.choice("mode", Mode.class);
    if (mode == Mode.OFF) {
      threshold(zone, pathLoss);
      return protocol;
    }
    if (!(protocol instanceof ZoneAware aware)) {
      throw zone.problem(
          "mode", name + " has no zones; set routing.protocol = olsr, or routing.zone.mode = off");
    }
    boolean discards = mode == Mode.HELLO_DISCARD;
    return aware.with(
        zone.choice("class-by", Criterion.class) == Criterion.SIGNAL
            ? bySignal(zone, discards, pathLoss)
            : byRetries(zone, discards, pathLoss));
  }

  public boolean classesByRetries() {
    return retries != null;
  }

  private static ZoneSettings bySignal(Settings zone, boolean discards, PathLoss pathLoss) {
    return new ZoneSettings(
        discards,
        pathLoss,
        withinRange(zone, "threshold", threshold(zone, pathLoss), pathLoss),
        weight(zone, "signal-weight"),
        zone.is("threshold", "adaptive") ? adaptation(zone.section("adaptive"), pathLoss) : null,
        null);
  }

  private static ZoneSettings byRetries(Settings zone, boolean discards, PathLoss pathLoss) {
    if (discards) {
      throw zone.problem(
          "class-by", "a HELLO has no retries to be discarded by; write signal, or mode = buffer");
    }
    Retries retries =
        new Retries(zone.number("retries.limit", 0, 255), weight(zone, "retries.weight"));
    return new ZoneSettings(false, pathLoss, pathLoss.range(), 1, null, retries);
  }

  private static double threshold(Settings zone, PathLoss pathLoss) {
    return zone.is("threshold", "adaptive")
        ? pathLoss.range()
        : zone.metres("threshold", "1m", "100km");
  }

  private static Adaptation adaptation(Settings adaptive, PathLoss pathLoss) {
    double lowest =
        adaptive.is("lowest", "auto")
            ? pathLoss.range() / 2
            : withinRange(adaptive, "lowest", adaptive.metres("lowest", "1m", "100km"), pathLoss);
    return new Adaptation(
        Time.toSeconds(adaptive.positiveTime("horizon")), lowest, weight(adaptive, "weight"));
  }

  private static double withinRange(
      Settings settings, String key, double metres, PathLoss pathLoss) {
    if (metres > pathLoss.range()) {
      throw settings.problem(
          key,
          "the safe zone cannot reach beyond radio.range; the nearest valid value is "
              + BigDecimal.valueOf(pathLoss.range()).stripTrailingZeros().toPlainString()
              + "m");
    }
    return metres;
  }

  private static double weight(Settings settings, String key) {
    return settings.number(key, 0.001, 1);
  }
}

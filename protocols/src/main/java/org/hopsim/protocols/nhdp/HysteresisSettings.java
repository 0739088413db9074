package org.hopsim.protocols.nhdp;

import org.hopsim.api.Settings;

/** Reads the link quality parameters, and checks them by RFC 6130 sections 5.3.3 and 14.2. */
public final class HysteresisSettings {
  private static final String AUTO = "auto";

  // RFC 6130 proposes no thresholds for use with an estimator; these are from RFC 3626 section
  // 18.5.
  private static final double ESTIMATED_ACCEPT = 0.8;
  private static final double ESTIMATED_REJECT = 0.3;

  private HysteresisSettings() {}

  public static Hysteresis read(Settings settings) {
    boolean estimated = settings.flag("estimator");
    double weight = settings.number("weight", 0.001, 1);
    double accept = share(settings, "accept", estimated ? ESTIMATED_ACCEPT : 1);
    double reject = share(settings, "reject", estimated ? Math.min(ESTIMATED_REJECT, accept) : 0);
    double initial = share(settings, "initial", estimated ? 0 : 1);
    boolean pending =
        settings.is("initial-pending", AUTO) ? initial < accept : settings.flag("initial-pending");
    Hysteresis hysteresis = new Hysteresis(estimated, weight, accept, reject, initial, pending);
    check(settings, hysteresis);
    return hysteresis;
  }

  private static void check(Settings settings, Hysteresis read) {
    String accept = "accept (" + read.accept() + ")";
    if (read.reject() > read.accept()) {
      throw settings.problem("reject", "this must not be above " + accept + "; lower it");
    }
    if (read.estimated() && read.accept() == 1 && read.weight() < 1) {
      throw settings.problem(
          "accept", "a moving average does not reach 1; choose less, such as 0.8");
    }
    if (!read.estimated() && read.initialQuality() < read.accept()) {
      throw settings.problem(
          "initial", "no link would ever reach " + accept + "; raise this, or set estimator = on");
    }
    if (read.initialPending() && read.initialQuality() >= read.accept()) {
      throw settings.problem(
          "initial-pending",
          "a link that starts at " + accept + " or above is not pending; write auto");
    }
    if (!read.initialPending() && read.initialQuality() < read.reject()) {
      throw settings.problem(
          "initial-pending",
          "a link that starts below reject (" + read.reject() + ") must be pending; write auto");
    }
  }

  private static double share(Settings settings, String key, double auto) {
    return settings.is(key, AUTO) ? auto : settings.number(key, 0, 1);
  }
}

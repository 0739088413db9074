package org.hopsim.protocols.gstar;

import org.hopsim.api.ProtocolFactory;
import org.hopsim.api.ProtocolProvider;
import org.hopsim.api.Settings;
import org.hopsim.protocols.gstar.GstarFactory.Lett;
import org.hopsim.protocols.gstar.GstarFactory.LettMode;
import org.hopsim.protocols.gstar.GstarFactory.Threshold;
import org.hopsim.protocols.gstar.GstarFactory.ThresholdMode;
import org.hopsim.protocols.gstar.GstarFactory.Weights;

/** Registers GSTAR, which has the keys of link state and some more. */
public final class GstarProvider implements ProtocolProvider {
  private static final String OWN_KEYS =
      """
      # A chunk is stored while its path's sum of SETTs exceeds the threshold times the sum of LETTs.
      threshold {
        mode = static                # or moving-average, median or average-median of past ratios
        ratio = 1.1                  # the static threshold, and the floor of the others
      }
      lett {
        mode = moving-average        # or ewma
        samples = 10                 # SETTs in the moving average
        alpha = 0.1                  # the weight of the newest SETT in the EWMA
      }
      pushing = on                   # move chunks toward a destination that is out of reach
      summary-interval = 5s          # between summary vectors, which spread the D-LSAs for pushing
      # A link weighs the weighted mean of its SETT and LETT, times 1 + storage x the share of its
      # router's storage that is in use.
      path-weights { sett = 1, lett = 0, storage = 0 }
      """;
  private static final double MAX_WEIGHT = 1000;

  @Override
  public String name() {
    return "gstar";
  }

  @Override
  public String defaults() {
    return Settings.defaultsBeside(getClass()) + OWN_KEYS;
  }

  @Override
  public ProtocolFactory configure(Settings settings) {
    long summary =
        settings.time("summary-interval", LinkStateProvider.SHORTEST, LinkStateProvider.LONGEST);
    return new GstarFactory(
        LinkStateProvider.timers(settings, summary),
        LinkStateProvider.maxJitter(settings),
        new Lett(
            settings.choice("lett.mode", LettMode.class),
            settings.integer("lett.samples", 1, 10_000),
            settings.number("lett.alpha", 0.0001, 1)),
        weights(settings.section("path-weights")),
        new Threshold(
            settings.choice("threshold.mode", ThresholdMode.class),
            settings.number("threshold.ratio", 1, 1e9)),
        settings.flag("pushing"),
        LinkStateProvider.transport(settings));
  }

  private static Weights weights(Settings settings) {
    double sett = settings.number("sett", 0, MAX_WEIGHT);
    double lett = settings.number("lett", 0, MAX_WEIGHT);
    if (sett + lett == 0) {
      throw settings.problem("sett", "this and lett are both 0, so links weigh nothing; raise one");
    }
    return new Weights(sett, lett, settings.number("storage", 0, MAX_WEIGHT));
  }
}

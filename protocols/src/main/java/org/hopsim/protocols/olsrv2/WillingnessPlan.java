package org.hopsim.protocols.olsrv2;

import java.util.List;
import org.hopsim.api.Settings;
import org.hopsim.protocols.common.NeighbourGraph;
import org.hopsim.protocols.common.PerRouter;
import org.hopsim.protocols.nhdp.Willingness;

/** Reads the willingness of all routers, and of those named (RFC 7181 section 5.4.8). */
final class WillingnessPlan {
  private WillingnessPlan() {}

  static PerRouter<Willingness> read(Settings settings) {
    Willingness common = new Willingness(level(settings, "flooding"), level(settings, "routing"));
    return PerRouter.read(
        settings,
        common,
        List.of("flooding", "routing"),
        entry ->
            new Willingness(
                entry.has("flooding") ? level(entry, "flooding") : common.flooding(),
                entry.has("routing") ? level(entry, "routing") : common.routing()));
  }

  private static int level(Settings settings, String key) {
    if (settings.is(key, "never")) {
      return NeighbourGraph.WILL_NEVER;
    }
    return settings.is(key, "always")
        ? NeighbourGraph.WILL_ALWAYS
        : settings.integer(key, NeighbourGraph.WILL_NEVER, NeighbourGraph.WILL_ALWAYS);
  }
}

package org.hopsim.protocols.olsrv2;

import org.hopsim.api.Reception;
import org.hopsim.api.Settings;
import org.hopsim.protocols.wire.MetricCode;

/**
 * The incoming metric of a link, which RFC 7181 section 15.3.2.1 leaves to the router. By signal,
 * it rises linearly in dB from 1 at the strong level to the weak metric at the weak level.
 */
record LinkMetric(Source source, double strongDbm, double weakDbm, int weakMetric) {
  enum Source {
    CONSTANT,
    SIGNAL
  }

  static LinkMetric read(Settings settings) {
    double strong = settings.dbm("strong-signal", "-200dBm", "100dBm");
    double weak = settings.dbm("weak-signal", "-200dBm", "100dBm");
    if (weak >= strong) {
      throw settings.problem(
          "weak-signal",
          "this must be below strong-signal ("
              + settings.text("strong-signal")
              + "); lower it, or raise that");
    }
    return new LinkMetric(
        settings.choice("source", Source.class),
        strong,
        weak,
        settings.integer("weak-metric", MetricCode.MINIMUM_METRIC, MetricCode.MAXIMUM_METRIC));
  }

  /** The metric of the link that a HELLO came over. */
  int of(Reception reception) {
    if (source == Source.CONSTANT) {
      return MetricCode.MINIMUM_METRIC;
    }
    double weakness = (strongDbm - reception.signalDbm()) / (strongDbm - weakDbm);
    double share = Math.max(0, Math.min(1, weakness));
    return MetricCode.roundUp(1 + (int) Math.round(share * (weakMetric - 1)));
  }
}

package org.hopsim.protocols.aodv;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToLongFunction;
import org.hopsim.api.PathQuality;
import org.hopsim.api.Qos;
import org.hopsim.api.TrafficClass;
import org.hopsim.protocols.aodv.QosSettings.Information;
import org.hopsim.protocols.aodv.QosSettings.Selection;
import org.jspecify.annotations.Nullable;

/** Sections III-C and III-D of RR-7358. What their rules leave equal goes to the shorter path. */
record PathSelection(QosSettings settings) {
  /** Always finds one: a datagram is sent even if no path meets its class. */
  Candidate forDatagram(List<Candidate> all, @Nullable Qos qos) {
    if (qos != null && settings.priorityPath()) {
      List<Candidate> fit = all.stream().filter(path -> path.route().meets(qos.limits())).toList();
      if (!fit.isEmpty()) {
        return best(fit, Comparator.comparingLong(this::ciscoMetric));
      }
    }
    return forClass(all, qos == null ? null : qos.trafficClass());
  }

  /** The second step alone. Traffic with no class is ranked like data. */
  Candidate forClass(List<Candidate> all, @Nullable TrafficClass trafficClass) {
    if (settings.selection() == Selection.CISCO) {
      return best(all, Comparator.comparingLong(this::ciscoMetric));
    }
    Comparator<Candidate> latency = by(QosFields::micros);
    Comparator<Candidate> bandwidth = by(QosFields::kilobitsPerSecond).reversed();
    Comparator<Candidate> errors =
        Comparator.comparingDouble(path -> (float) seen(path).bitErrorRate());
    return best(
        all,
        switch (trafficClass == null ? TrafficClass.DATA : trafficClass) {
          case VOICE -> latency.thenComparing(bandwidth);
          case VIDEO -> bandwidth.thenComparing(latency);
          case DATA -> errors.thenComparing(bandwidth);
        });
  }

  Candidate forReply(List<Candidate> all) {
    Comparator<Candidate> latency =
        Comparator.comparingLong(path -> QosFields.micros(path.route()));
    Candidate shortest = best(all, byHops().thenComparing(latency));
    Candidate fastest = best(all, latency);
    return switch (settings.replyPath()) {
      case HOPS -> shortest;
      case LATENCY -> fastest;
      case HL ->
          shortest.route().delay() - fastest.route().delay() > settings.hlThreshold()
              ? fastest
              : shortest;
    };
  }

  private long ciscoMetric(Candidate path) {
    PathQuality quality = seen(path);
    double load = 1 - quality.bitsPerSecond() / path.dataRate();
    double intact =
        settings.eigrp().k5() == 0
            ? 1
            : StrictMath.pow(1 - quality.bitErrorRate(), (double) settings.referenceBits());
    return settings
        .eigrp()
        .metric(
            QosFields.kilobitsPerSecond(quality),
            QosFields.micros(quality),
            inSteps(load),
            inSteps(intact));
  }

  private static int inSteps(double share) {
    return (int) Math.max(1, Math.round(Eigrp.FULL * share));
  }

  private PathQuality seen(Candidate path) {
    return settings.information() == Information.ROUTE ? path.route() : path.firstHop();
  }

  private Comparator<Candidate> by(ToLongFunction<PathQuality> value) {
    return Comparator.comparingLong(path -> value.applyAsLong(seen(path)));
  }

  private static Comparator<Candidate> byHops() {
    return Comparator.comparingInt(candidate -> candidate.path().hops);
  }

  private static Candidate best(List<Candidate> among, Comparator<Candidate> order) {
    return Collections.min(among, order.thenComparing(byHops()));
  }
}

package org.hopsim.runs.study.metric;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hopsim.api.DropReason;
import org.hopsim.api.Time;
import org.hopsim.channel.mac.MacTotals;
import org.hopsim.node.ledger.Delays;
import org.hopsim.node.ledger.Outcome;
import org.hopsim.node.ledger.TrafficFigures;
import org.hopsim.runs.result.Averages;
import org.hopsim.runs.result.FlowGroup;
import org.hopsim.runs.result.RunReport;
import org.jspecify.annotations.Nullable;

/** The numbers that a study takes from a run's result, under the names that its JSON has. */
public final class Measurements {
  static final String DROPS = "drops_";
  static final String COUNTER = "counter_";
  static final String MEASURED_SECONDS = "measured_s";
  static final String NODES = "nodes";

  private record Reading(
      String name, String label, String unit, Function<RunReport, @Nullable Number> value) {}

  private static final List<Reading> READINGS =
      List.of(
          traffic("sent", "Sent", TrafficFigures::sent),
          traffic("delivered", "Delivered", TrafficFigures::delivered),
          traffic("pending", "Pending at the end", TrafficFigures::pending),
          traffic(
              "dropped",
              "Dropped",
              all -> all.drops().values().stream().mapToLong(Long::longValue).sum()),
          traffic("duplicates", "Duplicates", TrafficFigures::duplicates),
          new Reading(
              "delivery_ratio",
              "Delivery ratio",
              Metric.SHARE,
              run -> run.averages().deliveryRatio()),
          new Reading("mean_delay_s", "Mean delay", "s", run -> run.averages().delaySeconds()),
          delay("delay_p50_s", "Median delay", Delays::p50),
          delay("delay_p90_s", "90th percentile of delay", Delays::p90),
          delay("delay_p95_s", "95th percentile of delay", Delays::p95),
          delay("delay_p99_s", "99th percentile of delay", Delays::p99),
          delay("delay_max_s", "Longest delay", Delays::max),
          new Reading("mean_hops", "Mean path length", "hops", run -> run.averages().hops()),
          new Reading(
              "goodput_bps", "Goodput", "b/s", run -> run.averages().goodputBitsPerSecond()),
          new Reading(
              "mean_datagram_goodput_bps",
              "Goodput per datagram",
              "b/s",
              run -> run.averages().datagramGoodputBitsPerSecond()),
          overSinks(
              "sink_goodput_min_bps",
              "Lowest goodput of a sink",
              "b/s",
              Averages::goodputBitsPerSecond,
              Math::min),
          overSinks(
              "sink_goodput_max_bps",
              "Highest goodput of a sink",
              "b/s",
              Averages::goodputBitsPerSecond,
              Math::max),
          overSinks(
              "sink_delay_min_s",
              "Lowest mean delay at a sink",
              "s",
              Averages::delaySeconds,
              Math::min),
          overSinks(
              "sink_delay_max_s",
              "Highest mean delay at a sink",
              "s",
              Averages::delaySeconds,
              Math::max),
          traffic(
              "met_class",
              "Met their class",
              all -> all.classes() == null ? null : all.classes().met()),
          new Reading(
              "met_class_ratio",
              "Met their class",
              Metric.SHARE,
              run -> run.averages().metClassRatio()),
          new Reading(
              "control_packets",
              "Control traffic",
              "packets",
              run -> outcome(run).controlPackets()),
          new Reading(
              "control_bytes", "Control traffic", "bytes", run -> outcome(run).controlBytes()),
          mac("mac_transmissions", "MAC transmissions", MacTotals::transmissions),
          mac("collisions", "Lost to collisions", MacTotals::collisions),
          mac("mac_unicast", "Unicast transmissions", MacTotals::unicast),
          mac("mac_broadcast", "Broadcast transmissions", MacTotals::broadcast),
          mac("mac_retries", "MAC retries", MacTotals::retries),
          mac("mac_received", "Frames decoded", MacTotals::received),
          mac("mac_rts", "RTS", MacTotals::rts),
          mac("mac_cts", "CTS", MacTotals::cts),
          mac("mac_ack", "ACK", MacTotals::ack));

  private Measurements() {}

  /** What has nothing to average is left out. */
  public static Map<String, Double> of(RunReport run, long warmUp) {
    Map<String, Double> all = new HashMap<>();
    for (Reading reading : READINGS) {
      Number value = reading.value().apply(run);
      if (value != null) {
        all.put(reading.name(), value.doubleValue());
      }
    }
    outcome(run)
        .total()
        .drops()
        .forEach((reason, count) -> all.put((DROPS + reason).intern(), count.doubleValue()));
    outcome(run)
        .counters()
        .forEach((name, count) -> all.put((COUNTER + name).intern(), count.doubleValue()));
    all.put(MEASURED_SECONDS, Time.toSeconds(run.duration() - warmUp));
    all.put(NODES, (double) run.nodes());
    return Map.copyOf(all);
  }

  /** The metrics that every run has. */
  static List<Metric> standard() {
    return READINGS.stream()
        .map(one -> direct(one.name(), one.label(), one.unit(), Double.NaN))
        .toList();
  }

  /** The drop reasons of the simulator itself; protocols may add their own. */
  static List<String> usualDrops() {
    return Stream.of(
            DropReason.NO_ROUTE,
            DropReason.RETRY_LIMIT,
            DropReason.QUEUE_FULL,
            DropReason.ARP,
            DropReason.TTL_EXPIRED,
            DropReason.BUFFER_FULL,
            DropReason.BUFFER_EXPIRED,
            DropReason.ROUTER_OFF,
            DropReason.SOURCE_OFF)
        .map(reason -> DROPS + reason.name())
        .toList();
  }

  static boolean isCount(String name) {
    return name.startsWith(DROPS) || name.startsWith(COUNTER);
  }

  /** A drop reason or a protocol's counter, which is zero in a run that never counted it. */
  static Metric count(String name) {
    String words = name.substring(name.indexOf('_') + 1).replace('_', ' ');
    return name.startsWith(DROPS)
        ? direct(name, "Dropped: " + words, "datagrams", 0)
        : direct(name, words, "count", 0);
  }

  static Metric direct(String name, String label, String unit, double ifAbsent) {
    return new Metric(name, label, unit, Set.of(name), all -> all.getOrDefault(name, ifAbsent));
  }

  private static Outcome outcome(RunReport run) {
    return run.result().outcome();
  }

  private static Reading traffic(
      String name, String label, Function<TrafficFigures, @Nullable Number> value) {
    return new Reading(name, label, "datagrams", run -> value.apply(outcome(run).total()));
  }

  private static Reading overSinks(
      String name,
      String label,
      String unit,
      Function<Averages, @Nullable Double> value,
      BinaryOperator<Double> extreme) {
    return new Reading(
        name,
        label,
        unit,
        run ->
            FlowGroup.bySink(run).stream()
                .map(sink -> value.apply(sink.averages()))
                .filter(Objects::nonNull)
                .reduce(extreme)
                .orElse(null));
  }

  private static Reading mac(String name, String label, Function<MacTotals, Number> value) {
    return new Reading(name, label, "frames", run -> value.apply(outcome(run).mac()));
  }

  private static Reading delay(String name, String label, Function<Delays, Long> value) {
    return new Reading(
        name,
        label,
        "s",
        run -> {
          Delays delays = outcome(run).delays();
          return delays == null ? null : Time.toSeconds(value.apply(delays));
        });
  }
}

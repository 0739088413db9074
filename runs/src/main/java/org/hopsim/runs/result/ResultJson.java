package org.hopsim.runs.result;

import java.util.Map;
import java.util.stream.IntStream;
import org.hopsim.api.Time;
import org.hopsim.channel.mac.MacTotals;
import org.hopsim.engine.EngineFigures;
import org.hopsim.node.ledger.ClassFigures;
import org.hopsim.node.ledger.Delays;
import org.hopsim.node.ledger.Outcome;
import org.hopsim.node.ledger.TrafficFigures;
import org.jspecify.annotations.Nullable;

/** A run's result for scripts. docs/results.md describes every key. */
public final class ResultJson {
  private ResultJson() {}

  public static String render(RunReport report) {
    return render(report, Map.of());
  }

  /** With further keys at the end. */
  public static String render(RunReport report, Map<String, ?> further) {
    Outcome outcome = report.result().outcome();
    Json json =
        new Json()
            .with("run", report.id())
            .with("seed", report.seed())
            .with("nodes", report.nodes())
            .with("duration_s", Time.toSeconds(report.duration()))
            .with("protocol", report.protocol())
            .with("buffering", report.buffering())
            .with("digest", report.digest());
    withTraffic(json, outcome.total(), report.averages())
        .with("traffic_span_s", report.trafficSpan().map(Span::seconds).orElse(null))
        .with("delay_percentiles_s", percentiles(outcome.delays()))
        .with("control_packets", outcome.controlPackets())
        .with("control_bytes", outcome.controlBytes())
        .with("mac_transmissions", outcome.mac().transmissions())
        .with("collisions", outcome.mac().collisions())
        .with("mac", mac(outcome.mac()))
        .with("counters", outcome.counters())
        .with("classes", classes(report))
        .with("sinks", FlowGroup.bySink(report).stream().map(ResultJson::sink).toList())
        .with("engine", engine(report))
        .with(
            "flows",
            IntStream.range(0, report.flows().size()).mapToObj(i -> flow(report, i)).toList());
    further.forEach(json::with);
    return json.render();
  }

  private static Json withTraffic(Json json, TrafficFigures figures, Averages averages) {
    ClassFigures classes = figures.classes();
    return json.with("sent", figures.sent())
        .with("delivered", figures.delivered())
        .with("pending", figures.pending())
        .with("drops", figures.drops())
        .with("duplicates", figures.duplicates())
        .with("delivery_ratio", averages.deliveryRatio())
        .with("mean_delay_s", averages.delaySeconds())
        .with("mean_hops", averages.hops())
        .with("goodput_bps", averages.goodputBitsPerSecond())
        .with("mean_datagram_goodput_bps", averages.datagramGoodputBitsPerSecond())
        .with("met_class", classes == null ? null : classes.met())
        .with("met_class_ratio", averages.metClassRatio())
        .with("missed_class", classes == null ? null : misses(classes));
  }

  private static Json misses(ClassFigures classes) {
    return new Json()
        .with("bandwidth", classes.missedBandwidth())
        .with("delay", classes.missedDelay())
        .with("bit_error_rate", classes.missedBitErrorRate());
  }

  private static Json classes(RunReport report) {
    Json json = new Json();
    for (FlowGroup group : FlowGroup.byClass(report)) {
      json.with(group.name(), withTraffic(new Json(), group.figures(), group.averages()));
    }
    return json;
  }

  private static Json sink(FlowGroup sink) {
    return withTraffic(new Json().with("node", sink.name()), sink.figures(), sink.averages());
  }

  private static Json flow(RunReport report, int index) {
    RunReport.NamedFlow flow = report.flows().get(index);
    Json json =
        new Json()
            .with("src", flow.source())
            .with("dst", flow.destination())
            .with("class", flow.trafficClass())
            .with("start_s", Time.toSeconds(flow.span().start()))
            .with("span_s", flow.span().seconds());
    return withTraffic(
        json, report.result().outcome().flows().get(index), report.averagesOfFlow(index));
  }

  private static @Nullable Json percentiles(@Nullable Delays delays) {
    if (delays == null) {
      return null;
    }
    return new Json()
        .with("p50", Time.toSeconds(delays.p50()))
        .with("p90", Time.toSeconds(delays.p90()))
        .with("p95", Time.toSeconds(delays.p95()))
        .with("p99", Time.toSeconds(delays.p99()))
        .with("max", Time.toSeconds(delays.max()));
  }

  private static Json mac(MacTotals mac) {
    return new Json()
        .with("unicast", mac.unicast())
        .with("broadcast", mac.broadcast())
        .with("retries", mac.retries())
        .with("rts", mac.rts())
        .with("cts", mac.cts())
        .with("ack", mac.ack())
        .with("received", mac.received());
  }

  private static Json engine(RunReport report) {
    EngineFigures engine = report.result().engine();
    Json json =
        new Json()
            .with("wall_s", engine.wallSeconds())
            .with("members", engine.members())
            .with("cells", engine.cells())
            .with("threads", engine.threads())
            .with("windows", engine.windows())
            .with("border_rounds", engine.borderRounds())
            .with("routers_per_member", engine.routersPerMember());
    Long from = report.resumedFrom();
    return from == null ? json : json.with("resumed_from_s", Time.toSeconds(from));
  }
}

package org.hopsim.runs.result;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hopsim.api.Time;
import org.hopsim.channel.mac.MacTotals;
import org.hopsim.engine.EngineFigures;
import org.hopsim.node.ledger.ClassFigures;
import org.hopsim.node.ledger.Delays;
import org.hopsim.node.ledger.Outcome;
import org.hopsim.node.ledger.TrafficFigures;

/** A run's result for people. */
public final class ResultTable {
  private static final int FLOWS_TO_SHOW = 20;
  private static final int SINKS_TO_SHOW = 10;

  private ResultTable() {}

  public static String render(RunReport report) {
    Outcome outcome = report.result().outcome();
    Columns figures = new Columns("lrl");
    addFates(figures, outcome.total());
    addAverages(figures.row(), report);
    addCosts(figures.row(), outcome);
    return Stream.of(
            heading(report),
            figures.render(),
            classes(report),
            sinks(report),
            flows(report),
            engine(report))
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining("\n"));
  }

  private static String heading(RunReport report) {
    return String.format(
        Locale.ROOT,
        "Run %s: %s, buffering %s, %s, %s, seed %d\n",
        report.id(),
        report.protocol(),
        report.buffering(),
        Words.count(report.nodes(), "node"),
        Words.time(report.duration()),
        report.seed());
  }

  private static void addFates(Columns table, TrafficFigures total) {
    table.row("Datagrams sent", total.sent());
    addFate(table, "delivered", total.delivered(), total);
    addFate(table, "pending at the end", total.pending(), total);
    total.drops().forEach((reason, count) -> addFate(table, "dropped: " + reason, count, total));
    table.row("Duplicates", total.duplicates());
  }

  private static void addFate(Columns table, String fate, long count, TrafficFigures total) {
    table.row(
        "  " + fate, count, total.sent() == 0 ? "" : Words.percent((double) count / total.sent()));
  }

  private static void addAverages(Columns table, RunReport report) {
    Averages averages = report.averages();
    table.row("Delivery ratio", Words.percent(averages.deliveryRatio()));
    ClassFigures classes = report.result().outcome().total().classes();
    if (classes != null) {
      table.row(
          "Met their class",
          classes.met(),
          Words.percent(averages.metClassRatio()) + " of those delivered");
    }
    table.row(
        "Goodput",
        Words.rate(averages.goodputBitsPerSecond()),
        report
            .trafficSpan()
            .map(span -> "from " + Words.time(span.start()) + " to " + Words.time(span.stop()))
            .orElse(""));
    table.row("Mean hops", Words.fixed(averages.hops(), 2));
    table.row("Mean delay", Words.delay(averages.delaySeconds()));
    Delays delays = report.result().outcome().delays();
    if (delays != null) {
      table.row("  median", Words.delay(Time.toSeconds(delays.p50())));
      table.row("  90th percentile", Words.delay(Time.toSeconds(delays.p90())));
      table.row("  95th percentile", Words.delay(Time.toSeconds(delays.p95())));
      table.row("  99th percentile", Words.delay(Time.toSeconds(delays.p99())));
      table.row("  longest", Words.delay(Time.toSeconds(delays.max())));
    }
  }

  private static void addCosts(Columns table, Outcome outcome) {
    MacTotals mac = outcome.mac();
    table.row(
        "Control packets", outcome.controlPackets(), Words.count(outcome.controlBytes(), "byte"));
    table.row("MAC transmissions", mac.transmissions());
    table.row("  unicast", mac.unicast());
    table.row("  broadcast", mac.broadcast());
    table.row("Retries", mac.retries());
    table.row("ACK frames", mac.ack());
    if (mac.rts() > 0) {
      table.row("RTS frames", mac.rts()).row("CTS frames", mac.cts());
    }
    table.row("Collisions", mac.collisions());
    if (!outcome.counters().isEmpty()) {
      table.row().row("Protocol counters");
      outcome.counters().forEach((name, count) -> table.row("  " + name, count));
    }
  }

  private static String classes(RunReport report) {
    Columns table = new Columns("lrrrrrrr");
    table.row(
        "Class", "Sent", "Delivered", "Met", "Share", "Missed: bandwidth", "delay", "bit errors");
    for (FlowGroup group : FlowGroup.byClass(report)) {
      ClassFigures classes = group.figures().classes();
      if (classes != null) {
        table.row(
            group.name(),
            group.figures().sent(),
            group.figures().delivered(),
            classes.met(),
            Words.percent(group.averages().metClassRatio()),
            classes.missedBandwidth(),
            classes.missedDelay(),
            classes.missedBitErrorRate());
      }
    }
    return report.result().outcome().total().classes() == null ? "" : table.render();
  }

  /** Only where flows converge on a few nodes; otherwise it would repeat the table of flows. */
  private static String sinks(RunReport report) {
    List<FlowGroup> sinks = FlowGroup.bySink(report);
    if (sinks.size() == report.flows().size() || sinks.size() > SINKS_TO_SHOW) {
      return "";
    }
    Columns table = new Columns("lrrrrrr");
    table.row("Sink", "Sent", "Delivered", "Ratio", "Delay", "Goodput", "Per datagram");
    for (FlowGroup sink : sinks) {
      Averages averages = sink.averages();
      table.row(
          sink.name(),
          sink.figures().sent(),
          sink.figures().delivered(),
          Words.percent(averages.deliveryRatio()),
          Words.delay(averages.delaySeconds()),
          Words.rate(averages.goodputBitsPerSecond()),
          Words.rate(averages.datagramGoodputBitsPerSecond()));
    }
    return table.render();
  }

  private static String flows(RunReport report) {
    int count = report.flows().size();
    if (count == 0) {
      return "";
    }
    Columns table = new Columns("llrrrrrrr");
    table.row("From", "To", "Start", "Sent", "Delivered", "Ratio", "Delay", "Hops", "Goodput");
    for (int i = 0; i < Math.min(count, FLOWS_TO_SHOW); i++) {
      RunReport.NamedFlow flow = report.flows().get(i);
      TrafficFigures figures = report.result().outcome().flows().get(i);
      Averages averages = report.averagesOfFlow(i);
      table.row(
          flow.source(),
          flow.destination(),
          Words.fixed(Time.toSeconds(flow.span().start()), 3) + " s",
          figures.sent(),
          figures.delivered(),
          Words.percent(averages.deliveryRatio()),
          Words.delay(averages.delaySeconds()),
          Words.fixed(averages.hops(), 2),
          Words.rate(averages.goodputBitsPerSecond()));
    }
    return table.render()
        + (count > FLOWS_TO_SHOW
            ? "... and " + Words.count(count - FLOWS_TO_SHOW, "more flow") + "; --json lists all\n"
            : "");
  }

  private static String engine(RunReport report) {
    EngineFigures engine = report.result().engine();
    return String.format(
        Locale.ROOT,
        "Digest %s. Computed%s in %.2f s: %s, %s, %s\n",
        report.digest(),
        report.resumedFrom() == null ? "" : " from " + Words.time(report.resumedFrom()),
        engine.wallSeconds(),
        Words.count(engine.cells(), "cell"),
        Words.count(engine.threads(), "thread"),
        Words.count(engine.windows(), "window"));
  }
}

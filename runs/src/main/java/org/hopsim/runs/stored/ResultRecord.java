package org.hopsim.runs.stored;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.TreeMap;
import org.hopsim.channel.mac.MacTotals;
import org.hopsim.engine.EngineFigures;
import org.hopsim.engine.RunResult;
import org.hopsim.engine.store.record.Definition;
import org.hopsim.engine.store.record.Fates;
import org.hopsim.engine.store.record.Result;
import org.hopsim.engine.store.record.Sample;
import org.hopsim.node.ledger.ClassFigures;
import org.hopsim.node.ledger.Delays;
import org.hopsim.node.ledger.Outcome;
import org.hopsim.node.ledger.TrafficFigures;
import org.hopsim.runs.result.RunReport;
import org.hopsim.runs.result.Span;

/** A result as the store keeps it, and back. */
final class ResultRecord {
  private ResultRecord() {}

  static Sample sample(long time, Outcome soFar) {
    return new Sample(
        time,
        HexFormat.of().toHexDigits(soFar.digest()),
        fates(soFar.total()),
        soFar.controlPackets(),
        soFar.controlBytes(),
        soFar.mac().transmissions(),
        soFar.mac().collisions());
  }

  static Result of(RunReport report) {
    Outcome outcome = report.result().outcome();
    List<Result.FlowResult> flows = new ArrayList<>();
    for (RunReport.NamedFlow flow : report.flows()) {
      flows.add(
          new Result.FlowResult(
              flow.source(),
              flow.destination(),
              flow.span().start(),
              flow.span().stop(),
              flow.trafficClass(),
              fates(outcome.flows().get(flows.size()))));
    }
    Delays delays = outcome.delays();
    MacTotals mac = outcome.mac();
    EngineFigures engine = report.result().engine();
    return new Result(
        report.digest(),
        report.buffering(),
        fates(outcome.total()),
        flows,
        delays == null
            ? null
            : new Result.Percentiles(
                delays.p50(), delays.p90(), delays.p95(), delays.p99(), delays.max()),
        new Result.Frames(
            mac.unicast(),
            mac.broadcast(),
            mac.rts(),
            mac.cts(),
            mac.ack(),
            mac.retries(),
            mac.collisions(),
            mac.received()),
        outcome.controlPackets(),
        outcome.controlBytes(),
        outcome.counters(),
        new Result.Computation(
            engine.wallSeconds(),
            engine.members(),
            engine.cells(),
            engine.threads(),
            engine.windows(),
            engine.borderRounds(),
            engine.routersPerMember(),
            report.resumedFrom()));
  }

  static RunReport report(String run, Definition definition, Result result) {
    Result.Computation how = result.computation();
    return new RunReport(
        run,
        definition.seed(),
        definition.nodes(),
        definition.duration(),
        definition.protocol(),
        result.buffering(),
        result.flows().stream()
            .map(
                flow ->
                    new RunReport.NamedFlow(
                        flow.source(),
                        flow.destination(),
                        new Span(flow.start(), flow.stop()),
                        flow.trafficClass()))
            .toList(),
        new RunResult(
            outcome(result),
            new EngineFigures(
                how.wallSeconds(),
                how.members(),
                how.cells(),
                how.threads(),
                how.windows(),
                how.borderRounds(),
                how.routersPerMember())),
        how.resumedFrom());
  }

  private static Outcome outcome(Result result) {
    Result.Percentiles delays = result.delays();
    Result.Frames mac = result.frames();
    return new Outcome(
        HexFormat.fromHexDigitsToLong(result.digest()),
        figures(result.datagrams()),
        result.flows().stream().map(flow -> figures(flow.datagrams())).toList(),
        delays == null
            ? null
            : new Delays(delays.p50(), delays.p90(), delays.p95(), delays.p99(), delays.max()),
        new MacTotals(
            mac.unicast(),
            mac.broadcast(),
            mac.rts(),
            mac.cts(),
            mac.ack(),
            mac.retries(),
            mac.collisions(),
            mac.received()),
        result.controlPackets(),
        result.controlBytes(),
        result.counters());
  }

  private static Fates fates(TrafficFigures of) {
    ClassFigures classes = of.classes();
    return new Fates(
        of.sent(),
        of.delivered(),
        of.pending(),
        new TreeMap<>(of.drops()),
        of.duplicates(),
        of.deliveredBytes(),
        of.delaySeconds(),
        of.hops(),
        of.datagramGoodputs(),
        classes == null
            ? null
            : new Fates.Classes(
                classes.judged(),
                classes.met(),
                classes.missedBandwidth(),
                classes.missedDelay(),
                classes.missedBitErrorRate()));
  }

  private static TrafficFigures figures(Fates of) {
    Fates.Classes classes = of.classes();
    return new TrafficFigures(
        of.sent(),
        of.delivered(),
        of.pending(),
        of.drops(),
        of.duplicates(),
        of.deliveredBytes(),
        of.delaySeconds(),
        of.hops(),
        of.datagramGoodputs(),
        classes == null
            ? null
            : new ClassFigures(
                classes.judged(),
                classes.met(),
                classes.missedBandwidth(),
                classes.missedDelay(),
                classes.missedBitErrorRate()));
  }
}

package org.hopsim.runs.result;

import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hopsim.engine.RunResult;
import org.hopsim.node.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * All that is printed about a run, as plain data that needs neither the scenario nor its files.
 *
 * @param flows in the order of the outcome's
 * @param resumedFrom where the computation began, if it took up a stored run
 */
public record RunReport(
    String id,
    long seed,
    int nodes,
    long duration,
    String protocol,
    String buffering,
    List<NamedFlow> flows,
    RunResult result,
    @Nullable Long resumedFrom) {

  /** A flow's ends by name, and its span, which is cut to the measured part of the run. */
  public record NamedFlow(
      String source, String destination, Span span, @Nullable String trafficClass) {}

  public static RunReport of(String id, Scenario scenario, RunResult result) {
    List<String> names = scenario.nodeNames();
    List<NamedFlow> flows =
        scenario.flows().stream()
            .map(
                flow ->
                    new NamedFlow(
                        names.get(flow.source()),
                        names.get(flow.destination()),
                        new Span(
                            Math.max(flow.start(), scenario.warmUp()),
                            Math.min(flow.stop(), scenario.duration())),
                        flow.trafficClass() == null ? null : flow.trafficClass().label()))
            .toList();
    return new RunReport(
        id,
        scenario.seed(),
        scenario.nodes(),
        scenario.duration(),
        scenario.routing().protocolName(),
        Words.of(scenario.routing().buffering()),
        flows,
        result,
        null);
  }

  public RunReport afterResumeFrom(long time) {
    return new RunReport(id, seed, nodes, duration, protocol, buffering, flows, result, time);
  }

  /** For a result that covers the run only up to a time. */
  public RunReport until(long time) {
    List<NamedFlow> cut =
        flows.stream()
            .map(
                flow ->
                    new NamedFlow(
                        flow.source(),
                        flow.destination(),
                        new Span(flow.span().start(), Math.min(flow.span().stop(), time)),
                        flow.trafficClass()))
            .toList();
    return new RunReport(id, seed, nodes, time, protocol, buffering, cut, result, resumedFrom);
  }

  /** From the first start to the last stop of the flows that send; empty if none does. */
  public Optional<Span> trafficSpan() {
    return spanOf(flows.stream());
  }

  static Optional<Span> spanOf(Stream<NamedFlow> flows) {
    return flows
        .map(NamedFlow::span)
        .filter(span -> span.seconds() > 0)
        .reduce((a, b) -> new Span(Math.min(a.start(), b.start()), Math.max(a.stop(), b.stop())));
  }

  public Averages averages() {
    return Averages.of(result.outcome().total(), trafficSpan().map(Span::seconds).orElse(0.0));
  }

  public Averages averagesOfFlow(int flow) {
    return Averages.of(result.outcome().flows().get(flow), flows.get(flow).span().seconds());
  }

  public String digest() {
    return HexFormat.of().toHexDigits(result.outcome().digest());
  }
}

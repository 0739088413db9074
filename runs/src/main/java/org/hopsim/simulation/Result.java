package org.hopsim.simulation;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.hopsim.node.ledger.Outcome;
import org.hopsim.runs.result.ResultJson;
import org.hopsim.runs.result.ResultTable;
import org.hopsim.runs.result.RunReport;
import org.jspecify.annotations.Nullable;

/**
 * The figures of a finished run. Each has the meaning of the like-named key of {@code hopsim run
 * --json}. An average is empty where there is nothing to average.
 */
public final class Result {
  private final RunReport report;
  private final Outcome outcome;
  private final List<String> warnings;

  Result(RunReport report, List<String> warnings) {
    this.report = report;
    this.outcome = report.result().outcome();
    this.warnings = List.copyOf(warnings);
  }

  /** The hash of every frame and every datagram's fate. */
  public String digest() {
    return report.digest();
  }

  /** Always {@link #delivered} plus {@link #pending} plus the sum of the {@link #drops}. */
  public long sent() {
    return outcome.total().sent();
  }

  public long delivered() {
    return outcome.total().delivered();
  }

  public long pending() {
    return outcome.total().pending();
  }

  /** By reason, such as {@code no_route}. */
  public Map<String, Long> drops() {
    return Collections.unmodifiableMap(outcome.total().drops());
  }

  public long duplicates() {
    return outcome.total().duplicates();
  }

  public OptionalDouble deliveryRatio() {
    return optional(report.averages().deliveryRatio());
  }

  public OptionalDouble meanDelaySeconds() {
    return optional(report.averages().delaySeconds());
  }

  public OptionalDouble meanHops() {
    return optional(report.averages().hops());
  }

  public OptionalDouble goodputBitsPerSecond() {
    return optional(report.averages().goodputBitsPerSecond());
  }

  public long controlPackets() {
    return outcome.controlPackets();
  }

  public long controlBytes() {
    return outcome.controlBytes();
  }

  public long macTransmissions() {
    return outcome.mac().transmissions();
  }

  public long collisions() {
    return outcome.mac().collisions();
  }

  /** The protocol's own, by name. One that never counted is absent. */
  public Map<String, Long> counters() {
    return Collections.unmodifiableMap(outcome.counters());
  }

  /** What the scenario allows but probably does not mean. */
  public List<String> warnings() {
    return warnings;
  }

  /** What {@code hopsim run --json} prints, with each flow's figures and the percentiles. */
  public String json() {
    return ResultJson.render(report);
  }

  /** The table that {@code hopsim run} prints. */
  @Override
  public String toString() {
    return ResultTable.render(report);
  }

  private static OptionalDouble optional(@Nullable Double value) {
    return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
  }
}

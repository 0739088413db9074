package org.hopsim.runs.study.execution;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import org.hopsim.api.Protocol;
import org.hopsim.api.Table;
import org.hopsim.node.Router;
import org.hopsim.node.RouterWorld;
import org.hopsim.node.Scenario;
import org.hopsim.node.ledger.Ledger;
import org.hopsim.runs.study.design.TimelineRequest;
import org.hopsim.runs.study.metric.TableSamples;
import org.hopsim.settings.Spelling;
import org.jspecify.annotations.Nullable;

/** Reads a timeline's row out of a router's table while a run goes on. */
final class TableSampler implements QuietTracer {
  private static final int MAX_SAMPLES = 10_000;
  private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?([eE][-+]?\\d+)?");

  private final TimelineRequest request;
  private final int routerId;
  private final TableSamples samples;
  private @Nullable Router router;

  /** Checks the request against the scenario and the tables that its protocol starts with. */
  TableSampler(TimelineRequest request, Scenario scenario) {
    this.request = request;
    this.routerId = request.router(scenario.nodeNames());
    long count = scenario.duration() / request.interval();
    if (count < 2 || count > MAX_SAMPLES) {
      throw request
          .section()
          .problem(
              "every",
              "this gives "
                  + count
                  + " samples, and a timeline takes 2 to "
                  + MAX_SAMPLES
                  + "; change it");
    }
    List<double[]> curves =
        request.columns().stream().map(column -> new double[(int) count]).toList();
    curves.forEach(curve -> Arrays.fill(curve, Double.NaN));
    this.samples = new TableSamples(curves, new BitSet());
    RouterWorld world = new RouterWorld(scenario);
    Table table = tableOf(new Router(world, Router.initialState(world, routerId)), 0);
    request.columns().forEach(column -> indexOf(table.columns(), column, "y"));
    request.mark().ifPresent(mark -> indexOf(table.columns(), mark.column(), "mark"));
  }

  TableSamples samples() {
    return samples;
  }

  @Override
  public synchronized void started(Router started) {
    if (started.id() == routerId) {
      router = started;
    }
  }

  @Override
  public long nextPause(long after) {
    return (after / request.interval() + 1) * request.interval();
  }

  @Override
  public synchronized boolean paused(long time, Ledger ledger) {
    if (time > 0 && time % request.interval() == 0) {
      Table table = tableOf(requireNonNull(router), time);
      table.rows().stream()
          .filter(row -> row.get(0).equals(request.row()))
          .findFirst()
          .ifPresent(row -> note((int) (time / request.interval()) - 1, table.columns(), row));
    }
    return true;
  }

  private void note(int sample, List<String> columns, List<String> row) {
    for (int i = 0; i < request.columns().size(); i++) {
      String cell = row.get(indexOf(columns, request.columns().get(i), "y"));
      if (NUMBER.matcher(cell).matches()) {
        samples.curves().get(i)[sample] = Double.parseDouble(cell);
      }
    }
    request
        .mark()
        .filter(mark -> row.get(indexOf(columns, mark.column(), "mark")).equals(mark.value()))
        .ifPresent(mark -> samples.marked().set(sample));
  }

  private Table tableOf(Router owner, long time) {
    List<Table> tables = owner.inspect(time, Protocol::tables);
    if (tables.isEmpty()) {
      throw request.section().problem("table", "this protocol shows no tables; choose another");
    }
    return tables.get(
        indexOf(tables.stream().map(Table::title).toList(), request.table(), "table"));
  }

  private int indexOf(List<String> names, String name, String key) {
    int index = names.indexOf(name);
    if (index < 0) {
      throw request
          .section()
          .problem(key, "the protocol shows no \"" + name + "\"; " + Spelling.suggest(name, names));
    }
    return index;
  }
}

package org.hopsim.runs.traffic.csv;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.hopsim.api.Settings;
import org.hopsim.api.Time;
import org.hopsim.node.traffic.Flow;
import org.hopsim.node.traffic.classes.TrafficClasses;
import org.hopsim.runs.input.CsvTable;
import org.hopsim.runs.input.DecimalMark;
import org.hopsim.runs.input.Line;
import org.hopsim.runs.traffic.Roster;
import org.hopsim.runs.traffic.TrafficFormat;
import org.hopsim.settings.TextFile;

/** A table with a row for each flow. */
public final class FlowsCsvFormat implements TrafficFormat {
  private static final List<String> COLUMNS =
      List.of("src", "dst", "start_s", "stop_s", "packet_bytes", "packets_per_s");
  private static final String CLASS = "class";
  private static final List<String> NUMBER_COLUMNS = COLUMNS.subList(2, COLUMNS.size());

  @Override
  public String description() {
    return "a CSV file with the header " + String.join(",", COLUMNS);
  }

  @Override
  public boolean recognises(TextFile file) {
    return CsvTable.find(file, COLUMNS).isPresent();
  }

  @Override
  public List<Flow> read(TextFile file, Roster nodes, Settings traffic, Consumer<String> warnings) {
    CsvTable table = CsvTable.find(file, COLUMNS).orElseThrow().withOptional(CLASS);
    List<CsvTable.Row> rows = table.rows(warnings);
    DecimalMark mark =
        DecimalMark.of(
            rows.stream().flatMap(row -> NUMBER_COLUMNS.stream().map(row::get)).toList(),
            table.delimiter());
    return rows.stream().map(row -> inItsClass(flow(row, mark, nodes), row)).toList();
  }

  private static Flow inItsClass(Flow flow, CsvTable.Row row) {
    String name = row.get(CLASS);
    return name.isEmpty() ? flow : flow.inClass(TrafficClasses.named(name, row.line()::problem));
  }

  private static Flow flow(CsvTable.Row row, DecimalMark mark, Roster nodes) {
    Line line = row.line();
    UnaryOperator<String> number = column -> mark.normalise(line, column, row.get(column));
    int source = nodes.find(row.get("src"), line::problem);
    int destination = nodes.findDestination(row.get("dst"), source, line::problem);
    long start = line.time("start_s", number.apply("start_s"));
    long stop =
        row.get("stop_s").isEmpty() ? Time.NEVER : line.time("stop_s", number.apply("stop_s"));
    if (stop <= start) {
      throw line.problem("stop_s must be later than start_s");
    }
    return Flow.steady(
        source,
        destination,
        start,
        stop,
        line.integer("packet_bytes", number.apply("packet_bytes"), 1, Flow.MAX_PAYLOAD_BYTES),
        line.decimal(
            "packets_per_s", number.apply("packets_per_s"), MIN_PACKET_RATE, MAX_PACKET_RATE));
  }
}

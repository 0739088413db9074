package org.hopsim.runs.export.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.hopsim.api.Datagram;
import org.hopsim.engine.Stretches;
import org.hopsim.node.Router;
import org.hopsim.node.Scenario;
import org.hopsim.node.ledger.DatagramEvent;
import org.hopsim.node.ledger.DatagramFate;
import org.hopsim.runs.export.Cohort;
import org.hopsim.runs.export.Export;
import org.hopsim.runs.export.Labels;
import org.hopsim.runs.export.OutputFile;
import org.hopsim.runs.export.Selection;
import org.hopsim.runs.export.TraceEvent;

/** One row for each datagram of a {@link Cohort}. */
public final class FatesCsv implements Export {
  private static final String HEADER =
      "datagram,flow,sequence,src,dst,payload_bytes,created_s,fate,reason,"
          + "ended_s,ended_at,delay_s,hops,duplicates\n";
  private static final Pattern FORMULA =
      Pattern.compile("[=+@\\t\\r].*|-(?![0-9]+$).*", Pattern.DOTALL);
  private static final Comparator<DatagramFate> BY_CREATION =
      Comparator.<DatagramFate>comparingLong(fate -> fate.datagram().createdAt())
          .thenComparingLong(fate -> fate.datagram().id());

  private final List<String> names;
  private final long from;
  private final long stretch;
  private final Cohort cohort;
  private final OutputFile file;
  private final List<DatagramFate> batch = new ArrayList<>();

  public FatesCsv(Scenario scenario, Selection selection, OutputFile file) {
    this.names = scenario.nodeNames().stream().map(FatesCsv::asText).toList();
    this.from = selection.from();
    this.stretch = Stretches.lengthFor(scenario.duration());
    this.cohort = new Cohort(scenario, selection);
    this.file = file;
    file.write(HEADER);
  }

  @Override
  public long needsFrom() {
    return from;
  }

  @Override
  public boolean isComplete(long time) {
    return cohort.isSettled(time);
  }

  @Override
  public void event(TraceEvent event) {
    cohort.watch(event);
  }

  @Override
  public void fate(DatagramFate fate) {
    if (cohort.settle(fate)) {
      batch.add(fate);
    }
  }

  @Override
  public void paused(long time, List<Router> routers) {
    // Other pauses depend on the wall clock, which must not decide the order of rows.
    if (time % stretch == 0) {
      writeBatch();
    }
  }

  @Override
  public void finish() {
    writeBatch();
  }

  private void writeBatch() {
    batch.sort(BY_CREATION);
    batch.forEach(this::write);
    batch.clear();
  }

  private void write(DatagramFate fate) {
    Datagram datagram = fate.datagram();
    DatagramEvent end = fate.end();
    String row =
        CSVFormat.RFC4180.format(
            Labels.of(datagram),
            datagram.flow(),
            datagram.sequence(),
            names.get(datagram.source()),
            names.get(datagram.destination()),
            datagram.payloadBytes(),
            Labels.seconds(datagram.createdAt()),
            wordFor(fate),
            end == null || end.reason() == null ? "" : asText(end.reason().name()),
            end == null ? "" : Labels.seconds(end.time()),
            end == null ? "" : names.get(end.router()),
            end != null && fate.isDelivered()
                ? Labels.seconds(end.time() - datagram.createdAt())
                : "",
            end == null ? "" : end.datagram().hops(),
            fate.duplicates());
    file.write(row + "\n");
  }

  static String wordFor(DatagramFate fate) {
    return fate.end() == null ? "pending" : fate.isDelivered() ? "delivered" : "dropped";
  }

  /** Keeps a spreadsheet from taking a name for a formula. */
  private static String asText(String name) {
    return FORMULA.matcher(name).matches() ? "'" + name : name;
  }
}

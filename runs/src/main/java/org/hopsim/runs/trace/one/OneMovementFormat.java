package org.hopsim.runs.trace.one;

import java.math.BigDecimal;
import java.util.List;
import org.hopsim.api.Time;
import org.hopsim.channel.mobility.Movement;
import org.hopsim.runs.input.WordTable;
import org.hopsim.runs.trace.NamedNodes;
import org.hopsim.runs.trace.Trace;
import org.hopsim.runs.trace.TraceFormat;
import org.hopsim.runs.trace.Track;
import org.hopsim.settings.TextFile;

/** The ONE's external movement: a header with the bounds, then lines of "time id x y". */
public final class OneMovementFormat implements TraceFormat {
  private static final int SAMPLE_WORDS = 4;

  /** A trace that begins later than this, after three years, is stamped with Unix times. */
  private static final double LATEST_OWN_CLOCK = 1e8;

  private static final double LATEST_UNIX_TIME = 1e10;

  @Override
  public String description() {
    return "a movement file of The ONE";
  }

  @Override
  public boolean recognises(TextFile file) {
    List<List<String>> head = new WordTable(file).head();
    return head.size() > 1
        && !file.text().startsWith("#3D")
        && (head.get(0).size() == 6 || head.get(0).size() == 8)
        && head.get(0).stream().allMatch(WordTable::isNumber)
        && 2 * head.stream().filter(row -> row.size() == SAMPLE_WORDS).count() >= head.size();
  }

  @Override
  public Movement read(Trace trace) {
    Reader reader = new Reader(trace);
    new WordTable(trace.file()).forEachRow(trace.warnings(), reader::read);
    return reader.nodes.drain(trace, Track::trajectory);
  }

  private static final class Reader {
    private final Trace trace;
    private final NamedNodes<Track> nodes = new NamedNodes<>();
    private boolean headerRead;
    private BigDecimal unixStart = BigDecimal.ZERO;

    Reader(Trace trace) {
      this.trace = trace;
    }

    void read(WordTable.Row row) {
      if (!headerRead) {
        readHeader(row);
        headerRead = true;
      } else if (row.size() == SAMPLE_WORDS && !row.word(1).isEmpty()) {
        nodes
            .get(row.word(1), row.line(), Track::new)
            .add(time(row, 0), row.metres("x", 2), row.metres("y", 3));
      } else {
        throw row.line().problem("this line has " + row.size() + " words; write time id x y");
      }
    }

    private void readHeader(WordTable.Row row) {
      String first = row.number("the first time", 0);
      double seconds = row.line().decimal("the first time", first, 0, LATEST_UNIX_TIME);
      if (seconds > LATEST_OWN_CLOCK) {
        unixStart = new BigDecimal(first);
        trace.warn("these are Unix times; they are counted from " + unixStart.toPlainString());
      } else if (seconds > 0 && trace.settings().time("start") == 0) {
        trace.warn(
            "the trace begins at %1$s; to begin the run there, as The ONE does, set mobility.trace.start = %1$s"
                .formatted(Time.format(Time.seconds(seconds))));
      }
      trace.endsAt(time(row, 1));
    }

    private long time(WordTable.Row row, int index) {
      if (unixStart.signum() == 0) {
        return row.time(index);
      }
      String stamp = row.number("the time", index);
      row.line().decimal("the time", stamp, unixStart.doubleValue(), LATEST_UNIX_TIME);
      return row.line().time("the time", new BigDecimal(stamp).subtract(unixStart).toString());
    }
  }
}

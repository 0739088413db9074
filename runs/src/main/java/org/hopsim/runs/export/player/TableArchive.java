package org.hopsim.runs.export.player;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.hopsim.api.Protocol;
import org.hopsim.api.Table;
import org.hopsim.api.Time;
import org.hopsim.node.Router;
import org.hopsim.runs.export.OutputFile;
import org.hopsim.runs.export.Selection;

/**
 * The selected routers' tables at some of the moments. Each copy is compressed apart, so that the
 * page unpacks only what is clicked, and loses rows if it exceeds its share of the page.
 */
final class TableArchive {
  private static final int MOST_COPIES = 6000;
  private static final int MOST_ROUNDS = 300;
  private static final int ELEMENT_BYTES = 64;

  private final Selection selection;
  private final Timeline timeline;
  private final OutputFile file;
  private final int every;
  private long bytesLeft;
  private long copiesLeft;
  private int rowLimit = Integer.MAX_VALUE;
  private boolean shortened;
  private boolean omitted;

  TableArchive(Selection selection, Timeline timeline, int bytes, OutputFile file) {
    this.selection = selection;
    this.timeline = timeline;
    this.file = file;
    int routers = selection.nodes().cardinality();
    int rounds = Math.max(1, Math.min(MOST_ROUNDS, MOST_COPIES / routers));
    this.every = (timeline.size() - 2) / rounds + 1;
    this.bytesLeft = bytes;
    this.copiesLeft = routers * moments().count();
  }

  /** Those at which tables are kept. At time zero there is nothing in them. */
  IntStream moments() {
    return IntStream.range(0, timeline.size()).filter(this::keeps);
  }

  void take(int moment, long time, List<Router> routers) {
    if (keeps(moment)) {
      selection.nodes().stream()
          .forEach(node -> write(moment, node, routers.get(node).inspect(time, Protocol::tables)));
    }
  }

  List<String> thinning() {
    List<String> notes = new ArrayList<>();
    notes.add(
        "Tables are kept every "
            + Time.format(Math.min(every * timeline.step(), timeline.to() - timeline.from()))
            + (shortened ? ", and long ones are cut short." : "."));
    if (omitted) {
      notes.add("There was no room for some routers' tables.");
    }
    return notes;
  }

  private boolean keeps(int moment) {
    return moment == timeline.size() - 1 || (moment % every == 0 && timeline.timeOf(moment) > 0);
  }

  private void write(int moment, int node, List<Table> tables) {
    long share = bytesLeft / copiesLeft-- - ELEMENT_BYTES;
    int longest = tables.stream().mapToInt(table -> table.rows().size()).max().orElse(0);
    // Routers' tables are much alike, so what fitted the last one is a good first guess.
    int rows = Math.min(longest, rowLimit);
    String packed = pack(tables, rows);
    while (packed.length() > share && rows > 0) {
      rows = (int) (0.9 * rows * Math.max(0, share) / packed.length());
      packed = pack(tables, rows);
    }
    if (packed.length() > share) {
      omitted = true;
      return;
    }
    shortened |= rows < longest;
    rowLimit =
        rows == longest ? Integer.MAX_VALUE : (int) (1 + 0.9 * rows * share / packed.length());
    bytesLeft -= packed.length() + ELEMENT_BYTES;
    file.write(
        "<script type=\"text/plain\" id=\"tables-"
            + moment
            + "-"
            + node
            + "\">"
            + packed
            + "</script>\n");
  }

  private static String pack(List<Table> tables, int rows) {
    String json =
        PageJson.array(
            tables.stream()
                .map(
                    table ->
                        PageJson.object(
                            "title", PageJson.text(table.title()),
                            "columns", PageJson.texts(table.columns()),
                            "size", table.rows().size(),
                            "rows",
                                PageJson.array(
                                    table.rows().stream().limit(rows).map(PageJson::texts)))));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream zip = new GZIPOutputStream(bytes)) {
      zip.write(json.getBytes(StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Base64.getEncoder().encodeToString(bytes.toByteArray());
  }
}

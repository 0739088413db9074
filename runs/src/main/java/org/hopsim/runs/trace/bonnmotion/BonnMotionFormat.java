package org.hopsim.runs.trace.bonnmotion;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import org.hopsim.api.BadInputException;
import org.hopsim.channel.mobility.Movement;
import org.hopsim.channel.mobility.Trajectory;
import org.hopsim.runs.input.WordTable;
import org.hopsim.runs.trace.Heights;
import org.hopsim.runs.trace.NamedNodes;
import org.hopsim.runs.trace.Trace;
import org.hopsim.runs.trace.TraceFormat;
import org.hopsim.runs.trace.Track;
import org.hopsim.settings.TextFile;

/** BonnMotion's own format: a line of waypoints for each node, as "t x y" or "t x y z". */
public final class BonnMotionFormat implements TraceFormat {
  private static final String SETTING = "mobility.trace.dimensions";

  @Override
  public String description() {
    return "a BonnMotion .movements file";
  }

  @Override
  public boolean recognises(TextFile file) {
    List<List<String>> head = new WordTable(file).head();
    return !head.isEmpty() && head.get(0).stream().limit(3).allMatch(WordTable::isNumber);
  }

  @Override
  public Movement read(Trace trace) {
    WordTable table = new WordTable(trace.file());
    Params params = new Params(trace);
    Movement movement;
    if (table.head().stream().allMatch(row -> row.size() == 1)) {
      movement = DisasterArea.read(trace, table);
    } else {
      OptionalInt dimensions = statedDimensions(trace, params);
      movement =
          dimensions.isPresent()
              ? waypoints(trace, table, dimensions.getAsInt())
              : unmarked(trace, table);
    }
    params.holdAgainst(trace, movement.names().size());
    return movement;
  }

  private static OptionalInt statedDimensions(Trace trace, Params params) {
    if (!trace.settings().is("dimensions", "auto")) {
      return OptionalInt.of(trace.settings().integer("dimensions", 2, 3));
    }
    boolean marked =
        trace
            .file()
            .text()
            .lines()
            .map(String::strip)
            .takeWhile(line -> line.isEmpty() || line.startsWith("#"))
            .anyMatch("#3D"::equalsIgnoreCase);
    return marked ? OptionalInt.of(3) : params.dimensions();
  }

  /** BonnMotion takes such a file to be flat, but other tools write 3D files with no mark. */
  private static Movement unmarked(Trace trace, WordTable table) {
    if (table.head().stream().allMatch(row -> row.size() == 4)) {
      throw trace.problem(
          "four numbers on a line may be The ONE's \"time id x y\" or BonnMotion's \"t x y z\"; add The ONE's first line, \"minT maxT minX maxX minY maxY\", or set "
              + SETTING
              + " = 3");
    }
    boolean flat = fits(table, 2);
    if (!fits(table, 3)) {
      return waypoints(trace, table, 2);
    }
    trace.warn(
        (flat
                ? "the waypoints could be \"t x y z\", but are read as \"t x y\"; set "
                : "there is no line #3D, but the waypoints fit only \"t x y z\"; set ")
            + SETTING
            + " to 2 or 3 to decide");
    return waypoints(trace, table, flat ? 2 : 3);
  }

  /** Whether every line holds whole waypoints in time order. */
  private static boolean fits(WordTable table, int dimensions) {
    try {
      table.forEachRow(title -> {}, row -> checkTimes(row, dimensions));
      return true;
    } catch (BadInputException e) {
      return false;
    }
  }

  private static void checkTimes(WordTable.Row row, int dimensions) {
    int width = dimensions + 1;
    if (row.size() % width != 0) {
      throw row.line()
          .problem(
              "this line has %s numbers, which are not whole waypoints of %s; mend it, or set %s"
                  .formatted(row.size(), dimensions == 2 ? "t x y" : "t x y z", SETTING));
    }
    long previous = 0;
    for (int at = 0; at < row.size(); at += width) {
      long time = row.time(at);
      if (time < previous) {
        throw row.line()
            .problem(
                "the time of waypoint %s, %s, is before that of the one before; mend it, or set %s"
                    .formatted(at / width + 1, row.word(at), SETTING));
      }
      previous = time;
    }
  }

  private static Movement waypoints(Trace trace, WordTable table, int dimensions) {
    NamedNodes<Trajectory> nodes = new NamedNodes<>();
    Heights heights = new Heights();
    table.forEachRow(
        trace.warnings(),
        row ->
            nodes.get(
                Integer.toString(nodes.all().size()),
                row.line(),
                () -> trajectory(row, dimensions, heights)));
    heights.warnIfTheyDiffer(trace);
    return nodes.drain(trace, Function.identity());
  }

  private static Trajectory trajectory(WordTable.Row row, int dimensions, Heights heights) {
    checkTimes(row, dimensions);
    Track track = new Track();
    for (int at = 0; at < row.size(); at += dimensions + 1) {
      track.add(row.time(at), row.metres("x", at + 1), row.metres("y", at + 2));
      if (dimensions == 3) {
        heights.add(row.metres("z", at + 3));
      }
    }
    return track.trajectory();
  }
}

package org.hopsim.runs.trace.bonnmotion;

import java.util.ArrayList;
import java.util.List;
import org.hopsim.channel.mobility.Movement;
import org.hopsim.runs.input.Line;
import org.hopsim.runs.input.WordTable;
import org.hopsim.runs.trace.NamedNodes;
import org.hopsim.runs.trace.Trace;
import org.hopsim.runs.trace.Track;
import org.jspecify.annotations.Nullable;

/**
 * What BonnMotion writes for its model DisasterArea: t, x, y and a status, each on a line of its
 * own. A waypoint at time 0 begins the next node.
 */
final class DisasterArea {
  private static final int WAYPOINT_LINES = 4;
  private static final int SWITCHES_ON = 1;
  private static final int SWITCHES_OFF = 2;

  private final NamedNodes<Track> nodes = new NamedNodes<>();
  private final List<WordTable.Row> waypoint = new ArrayList<>();
  private @Nullable Track node;

  private DisasterArea() {}

  static Movement read(Trace trace, WordTable table) {
    DisasterArea reader = new DisasterArea();
    table.forEachRow(trace.warnings(), reader::add);
    if (!reader.waypoint.isEmpty()) {
      throw reader
          .waypoint
          .get(0)
          .line()
          .problem("this waypoint is cut short; it needs t, x, y and a status");
    }
    return reader.nodes.drain(trace, Track::trajectory);
  }

  private void add(WordTable.Row row) {
    if (row.size() != 1) {
      throw row.line().problem("a DisasterArea file has one number on each line");
    }
    waypoint.add(row);
    if (waypoint.size() < WAYPOINT_LINES) {
      return;
    }
    Line line = waypoint.get(0).line();
    long time = waypoint.get(0).time(0);
    if (time == 0) {
      node = nodes.get(Integer.toString(nodes.all().size()), line, Track::new);
    }
    if (node == null || time < node.latest()) {
      throw line.problem("in a DisasterArea file each node's times must rise from 0");
    }
    node.add(time, waypoint.get(1).metres("x", 0), waypoint.get(2).metres("y", 0));
    int status = row.line().integer("the status", row.number("the status", 0), 0, SWITCHES_OFF);
    if (status >= SWITCHES_ON) {
      node.power(time, status == SWITCHES_ON);
    }
    waypoint.clear();
  }
}

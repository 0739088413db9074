package org.hopsim.runs.export.ns2;

import java.util.Comparator;
import java.util.Locale;
import java.util.PriorityQueue;
import org.hopsim.api.Time;
import org.hopsim.channel.mobility.Leg;
import org.hopsim.node.Scenario;
import org.hopsim.runs.export.OutputFile;
import org.hopsim.runs.export.Selection;

/** The M lines: one for each time that a selected node sets off. */
final class Movements {
  private record Departure(int node, Leg leg) {}

  private final Scenario scenario;
  private final Selection selection;
  private final NodeNumbers numbers;
  private final OutputFile file;
  private final PriorityQueue<Departure> upcoming =
      new PriorityQueue<>(
          Comparator.<Departure>comparingLong(next -> next.leg().start())
              .thenComparingInt(Departure::node));

  Movements(Scenario scenario, Selection selection, NodeNumbers numbers, OutputFile file) {
    this.scenario = scenario;
    this.selection = selection;
    this.numbers = numbers;
    this.file = file;
    selection.nodes().stream().forEach(node -> queue(node, selection.from()));
  }

  void writeUpTo(long time) {
    while (!upcoming.isEmpty() && upcoming.element().leg().start() <= time) {
      Departure next = upcoming.remove();
      if (next.leg().moves() && selection.covers(next.leg().start())) {
        write(next.node(), next.leg());
      }
      queue(next.node(), next.leg().end());
    }
  }

  private void queue(int node, long time) {
    if (time < selection.to()) {
      upcoming.add(new Departure(node, scenario.trajectories().get(node).legAt(time)));
    }
  }

  private void write(int node, Leg leg) {
    long arrival = leg.end() == Time.NEVER ? scenario.duration() : leg.end();
    file.write(
        String.format(
            Locale.ROOT,
            "M %.5f %d (%.2f, %.2f, 0.00), (%.2f, %.2f), %.2f\n",
            Time.toSeconds(leg.start()),
            numbers.of(node),
            leg.x(),
            leg.y(),
            leg.xAt(arrival),
            leg.yAt(arrival),
            StrictMath.hypot(leg.vx(), leg.vy())));
  }
}

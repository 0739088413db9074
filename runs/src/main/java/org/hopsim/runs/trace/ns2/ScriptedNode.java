package org.hopsim.runs.trace.ns2;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.hopsim.channel.mobility.Trajectory;
import org.hopsim.channel.mobility.TrajectoryBuilder;
import org.hopsim.runs.input.TclCommand;

/** What a movement file says about one node, in whatever order the lines come. */
final class ScriptedNode {
  private static final double MAX_METRES = 1e8;

  private sealed interface Step {
    long time();
  }

  private record HeadFor(long time, double x, double y, double speed) implements Step {}

  private record Jump(long time, boolean alongX, double to) implements Step {}

  private final TclCommand firstMention;
  private final List<Step> steps = new ArrayList<>();
  private final Set<Double> heights = new HashSet<>();
  private double startX = Double.NaN;
  private double startY = Double.NaN;

  ScriptedNode(TclCommand firstMention) {
    this.firstMention = firstMention;
  }

  String variable() {
    return firstMention.word(0);
  }

  Stream<Double> heights() {
    return heights.stream();
  }

  void headFor(TclCommand command) {
    steps.add(
        new HeadFor(
            command.time().orElse(0),
            metres(command, "x", 2),
            metres(command, "y", 3),
            command.line().decimal("the speed", command.word(4), 0, MAX_METRES)));
  }

  void setCoordinate(TclCommand command) {
    boolean alongX = command.word(2).equals("X_");
    double value = metres(command, command.word(2), 3);
    long time = command.time().orElse(0);
    if (command.time().isPresent()) {
      steps.add(new Jump(time, alongX, value));
    }
    boolean known = !Double.isNaN(alongX ? startX : startY);
    if (command.time().isEmpty() || (time == 0 && !known)) {
      startX = alongX ? value : startX;
      startY = alongX ? startY : value;
    }
  }

  void setHeight(TclCommand command) {
    // Adding zero makes -0.0 the same height as 0.0.
    heights.add(metres(command, "Z_", 3) + 0.0);
  }

  Trajectory trajectory() {
    if (Double.isNaN(startX) || Double.isNaN(startY)) {
      String missing = variable() + (Double.isNaN(startX) ? " set X_" : " set Y_");
      throw firstMention
          .line()
          .problem("this node has no starting position; add a line \"" + missing + " ...\"");
    }
    TrajectoryBuilder builder = new TrajectoryBuilder(startX, startY);
    // The sort is stable: commands at one time keep the file's order, as in ns-2.
    steps.sort(Comparator.comparingLong(Step::time));
    for (Step step : steps) {
      long time = step.time();
      if (step instanceof HeadFor move) {
        builder.headFor(time, move.x(), move.y(), move.speed());
      } else if (step instanceof Jump jump) {
        builder.jumpTo(
            time,
            jump.alongX() ? jump.to() : builder.xAt(time),
            jump.alongX() ? builder.yAt(time) : jump.to());
      }
    }
    return builder.build();
  }

  private static double metres(TclCommand command, String what, int index) {
    return command.line().decimal(what, command.word(index), -MAX_METRES, MAX_METRES);
  }
}

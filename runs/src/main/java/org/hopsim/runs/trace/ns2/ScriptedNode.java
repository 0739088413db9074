package org.hopsim.runs.trace.ns2;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.hopsim.channel.mobility.Trajectory;
import org.hopsim.channel.mobility.TrajectoryBuilder;
import org.hopsim.runs.input.TclCommand;

/** What a movement file says about one node, in whatever order the lines come. */
final class ScriptedNode {
  private static final double MAX_SPEED = 1e8;

  private sealed interface Step {
    long time();
  }

  private record HeadFor(long time, double x, double y, double climb, double speed)
      implements Step {}

  private record Jump(long time, boolean alongX, double to) implements Step {}

  private final TclCommand firstMention;
  private final List<Step> steps = new ArrayList<>();
  private double startX = Double.NaN;
  private double startY = Double.NaN;
  private double height = Double.NaN;

  ScriptedNode(TclCommand firstMention) {
    this.firstMention = firstMention;
  }

  String variable() {
    return firstMention.word(0);
  }

  /** The times of its moves, in the file's order. */
  long[] times() {
    return steps.stream().mapToLong(Step::time).toArray();
  }

  boolean firstHeadsForItsStart() {
    return !steps.isEmpty()
        && steps.get(0) instanceof HeadFor move
        && move.x() == startX
        && move.y() == startY;
  }

  void headFor(TclCommand command) {
    addMove(command, 0, command.word(4));
  }

  /** BonnMotion's "setdest X Y Z SPEED", in which each move ends before the next. Returns Z. */
  double climbFor(TclCommand command) {
    if (Double.isNaN(height)) {
      throw command
          .line()
          .problem(
              "setdest has four numbers, but the node has no Z_; if this is BonnMotion's DisasterArea, give its .movements.gz file");
    }
    double target = metres(command, "z", 4);
    addMove(command, target - height, command.word(5));
    height = target;
    return height;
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

  /** Returns the height. */
  double setHeight(TclCommand command) {
    height = metres(command, "Z_", 3);
    return height;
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
        builder.headFor(time, move.x(), move.y(), groundSpeed(move, builder));
      } else if (step instanceof Jump jump) {
        builder.jumpTo(
            time,
            jump.alongX() ? jump.to() : builder.xAt(time),
            jump.alongX() ? builder.yAt(time) : jump.to());
      }
    }
    return builder.build();
  }

  private void addMove(TclCommand command, double climb, String speed) {
    steps.add(
        new HeadFor(
            command.time().orElse(0),
            metres(command, "x", 2),
            metres(command, "y", 3),
            climb,
            command.line().decimal("the speed", speed, 0, MAX_SPEED)));
  }

  private static double groundSpeed(HeadFor move, TrajectoryBuilder from) {
    if (move.climb() == 0) {
      return move.speed();
    }
    double ground =
        StrictMath.hypot(move.x() - from.xAt(move.time()), move.y() - from.yAt(move.time()));
    return move.speed() * ground / StrictMath.hypot(ground, move.climb());
  }

  private static double metres(TclCommand command, String what, int index) {
    return command.line().metres(what, command.word(index));
  }
}

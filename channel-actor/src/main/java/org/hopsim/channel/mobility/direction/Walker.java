package org.hopsim.channel.mobility.direction;

import org.hopsim.api.Time;
import org.hopsim.channel.mobility.Area;
import org.hopsim.channel.mobility.Point;
import org.hopsim.channel.mobility.Stage;
import org.hopsim.channel.mobility.Trajectory;
import org.hopsim.channel.mobility.TrajectoryBuilder;
import org.hopsim.channel.mobility.WaypointBudget;

/** One node's path, cut into straight legs at the walls. */
final class Walker {
  private final Area area;
  private final long until;
  private final WaypointBudget budget;
  private final TrajectoryBuilder builder;
  private double x;
  private double y;
  private long now;

  Walker(Stage stage, Point start, WaypointBudget budget) {
    this.area = stage.area();
    this.until = stage.until();
    this.budget = budget;
    this.x = start.x();
    this.y = start.y();
    this.builder = new TrajectoryBuilder(x, y);
  }

  boolean isDone() {
    return now > until;
  }

  void walk(double heading, double speed, long span) {
    double vx = speed * StrictMath.cos(heading);
    double vy = speed * StrictMath.sin(heading);
    long end = now + span;
    while (now < end && !isDone()) {
      budget.spendOne();
      long toSideWall = timeToWall(x, vx, area.width());
      long toEndWall = timeToWall(y, vy, area.height());
      long step = Math.min(end - now, Math.min(toSideWall, toEndWall));
      x = clamp(x + vx * Time.toSeconds(step), area.width());
      y = clamp(y + vy * Time.toSeconds(step), area.height());
      builder.travel(now, now + step, x, y);
      now += step;
      vx = step == toSideWall ? -vx : vx;
      vy = step == toEndWall ? -vy : vy;
    }
  }

  void rest(long span) {
    now += span;
  }

  Trajectory trajectory() {
    return builder.build();
  }

  private static long timeToWall(double coordinate, double velocity, double length) {
    if (velocity == 0) {
      return Time.NEVER;
    }
    return Time.seconds(((velocity > 0 ? length : 0) - coordinate) / velocity);
  }

  /** Rounding to nanoseconds can overshoot a wall by a hair. */
  private static double clamp(double coordinate, double length) {
    return Math.max(0, Math.min(length, coordinate));
  }
}

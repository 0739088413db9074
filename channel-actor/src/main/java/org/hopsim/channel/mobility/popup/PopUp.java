package org.hopsim.channel.mobility.popup;

import org.hopsim.api.RandomStream;
import org.hopsim.api.Range;
import org.hopsim.api.Settings;
import org.hopsim.api.Time;
import org.hopsim.channel.mobility.Area;
import org.hopsim.channel.mobility.Point;
import org.hopsim.channel.mobility.Stage;
import org.hopsim.channel.mobility.Trajectory;
import org.hopsim.channel.mobility.TrajectoryBuilder;
import org.hopsim.channel.mobility.WaypointBudget;

/**
 * The life of one router under the PopUp model.
 *
 * @param initiallyOn the chance that it is on at the start
 */
record PopUp(Range<Long> onTime, Range<Long> offTime, double moveDistance, double initiallyOn) {
  static PopUp from(Settings settings) {
    Range<Long> on = period(settings, "on-time");
    Range<Long> off = period(settings, "off-time");
    return new PopUp(
        on,
        off,
        settings.metres("move-distance", "0m", "100000km"),
        settings.is("initially-on", "auto")
            ? shareOfTimeOn(on, off)
            : settings.number("initially-on", 0, 1));
  }

  /** Includes the first switch after the stage's end, which a router may announce before it. */
  Trajectory trajectory(
      Stage stage, int node, Point start, boolean startsOn, WaypointBudget budget) {
    RandomStream times = stage.random(node, "popup-times");
    RandomStream jumps = stage.random(node, "popup-jumps");
    TrajectoryBuilder builder = new TrajectoryBuilder(start.x(), start.y()).power(0, startsOn);
    Point position = start;
    boolean on = startsOn;
    long time = timeLeft(on ? onTime : offTime, times);
    while (time != Time.NEVER) {
      budget.spendOne();
      on = !on;
      builder.power(time, on);
      if (!on) {
        position = jump(position, stage.area(), jumps);
        builder.jumpTo(time, position.x(), position.y());
      }
      Range<Long> period = on ? onTime : offTime;
      time =
          time > stage.until()
              ? Time.NEVER
              : Time.plus(time, times.nextTime(period.low(), period.high()));
    }
    return builder.build();
  }

  /** Reflection keeps a uniform placement uniform; drawing again would thin out the edges. */
  private Point jump(Point from, Area area, RandomStream random) {
    double distance = moveDistance * StrictMath.sqrt(random.nextDouble());
    double angle = random.nextDouble(0, 2 * Math.PI);
    return area.reflect(
        from.x() + distance * StrictMath.cos(angle), from.y() + distance * StrictMath.sin(angle));
  }

  /** What is left of a period met at a random moment, which more often falls in a long one. */
  private static long timeLeft(Range<Long> period, RandomStream random) {
    if (period.high() == Time.NEVER) {
      return Time.NEVER;
    }
    long length;
    do {
      length = random.nextTime(period.low(), period.high());
    } while (random.nextLong(period.high()) >= length);
    return random.nextTime(1, length);
  }

  private static Range<Long> period(Settings settings, String key) {
    Range<Long> range = settings.range(key, Settings::timeOrInfinite);
    if (range.high() == Time.NEVER && range.low() != Time.NEVER) {
      throw settings.problem(key, "a range needs two finite ends; write " + key + " = infinite");
    }
    return range;
  }

  private static double shareOfTimeOn(Range<Long> on, Range<Long> off) {
    if (on.high() == Time.NEVER || off.high() == Time.NEVER) {
      return 0.5;
    }
    double onSum = (double) (on.low() + on.high());
    return onSum / (onSum + (double) (off.low() + off.high()));
  }
}

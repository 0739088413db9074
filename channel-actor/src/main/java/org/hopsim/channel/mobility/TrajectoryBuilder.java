package org.hopsim.channel.mobility;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.List;
import org.hopsim.api.Time;

/** Builds a trajectory from moves given in time order, and switches given in time order. */
public final class TrajectoryBuilder {
  private final List<Leg> legs = new ArrayList<>();
  private final LongArrayList switches = new LongArrayList();
  private boolean startsOn = true;
  private long latestMove;

  /** A node that stands at (x, y) and is on. */
  public TrajectoryBuilder(double x, double y) {
    legs.add(new Leg(0, Time.NEVER, x, y, 0, 0));
  }

  /** Where the moves so far put the node at a time that is not before the latest of them. */
  public double xAt(long time) {
    return legAt(time).xAt(time);
  }

  public double yAt(long time) {
    return legAt(time).yAt(time);
  }

  /** Like ns-2's setdest: replaces any unfinished move, and stops on arrival. Speed 0 stays put. */
  public TrajectoryBuilder headFor(long time, double x, double y, double speed) {
    double fromX = xAt(time);
    double fromY = yAt(time);
    double distance = StrictMath.hypot(x - fromX, y - fromY);
    if (speed == 0 || distance == 0) {
      return jumpTo(time, fromX, fromY);
    }
    append(time, fromX, fromY, (x - fromX) / distance * speed, (y - fromY) / distance * speed);
    latestMove = time;
    long arrival = Time.plus(time, Time.seconds(distance / speed));
    if (arrival != Time.NEVER) {
      append(arrival, x, y, 0, 0);
    }
    return this;
  }

  /** Moves in a straight line so as to stand at (x, y) at the arrival time. */
  public TrajectoryBuilder travel(long departure, long arrival, double x, double y) {
    if (arrival > departure) {
      double fromX = xAt(departure);
      double fromY = yAt(departure);
      double span = Time.toSeconds(arrival - departure);
      append(departure, fromX, fromY, (x - fromX) / span, (y - fromY) / span);
    }
    return jumpTo(arrival, x, y);
  }

  /** Stands at (x, y) from this time on. */
  public TrajectoryBuilder jumpTo(long time, double x, double y) {
    append(time, x, y, 0, 0);
    latestMove = time;
    return this;
  }

  /** Switches the node on or off; at time 0 this sets how it starts. */
  public TrajectoryBuilder power(long time, boolean on) {
    long latest = switches.isEmpty() ? 0 : switches.getLong(switches.size() - 1);
    if (time < latest) {
      throw new IllegalArgumentException("switches must come in time order");
    }
    boolean isOn = startsOn == (switches.size() % 2 == 0);
    if (on == isOn) {
      return this;
    }
    if (time == 0) {
      startsOn = on;
    } else if (time == latest) {
      switches.removeLong(switches.size() - 1);
    } else {
      switches.add(time);
    }
    return this;
  }

  public Trajectory build() {
    return new Trajectory(legs.toArray(Leg[]::new), startsOn, switches.toLongArray());
  }

  private Leg legAt(long time) {
    if (time < latestMove) {
      throw new IllegalArgumentException("moves must come in time order");
    }
    int index = legs.size() - 1;
    while (legs.get(index).start() > time) {
      index--;
    }
    return legs.get(index);
  }

  private void append(long time, double x, double y, double vx, double vy) {
    Leg current = legAt(time);
    while (!legs.isEmpty() && legs.get(legs.size() - 1).start() >= current.start()) {
      legs.remove(legs.size() - 1);
    }
    if (current.start() < time) {
      legs.add(
          new Leg(current.start(), time, current.x(), current.y(), current.vx(), current.vy()));
    }
    legs.add(new Leg(time, Time.NEVER, x, y, vx, vy));
  }
}

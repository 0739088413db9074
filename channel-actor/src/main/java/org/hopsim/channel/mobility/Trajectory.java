package org.hopsim.channel.mobility;

import java.util.Arrays;
import org.hopsim.api.Time;

/**
 * Where one node is, and whether it is switched on, at every moment. It is fixed before the run, so
 * every cell and router can look it up without asking another.
 */
public final class Trajectory {
  private final Leg[] legs;
  private final boolean startsOn;
  private final long[] switches;

  Trajectory(Leg[] legs, boolean startsOn, long[] switches) {
    this.legs = legs;
    this.startsOn = startsOn;
    this.switches = switches;
  }

  /** A node that is always on and never moves. */
  public static Trajectory fixed(double x, double y) {
    return new TrajectoryBuilder(x, y).build();
  }

  public double xAt(long time) {
    return legAt(time).xAt(time);
  }

  public double yAt(long time) {
    return legAt(time).yAt(time);
  }

  public Leg legAt(long time) {
    return legs[legIndexAt(time)];
  }

  /** The first moment from this one on at which the node moves or jumps. */
  public long stillUntil(long time) {
    Leg leg = legAt(time);
    return leg.moves() ? time : leg.end();
  }

  /** A box that holds the node between two moments, both included. */
  public Box boundsDuring(long from, long to) {
    Box box = Box.EMPTY;
    for (int i = legIndexAt(from); i < legs.length && legs[i].start() <= to; i++) {
      Leg leg = legs[i];
      long first = Math.max(from, leg.start());
      long last = Math.min(to, leg.end());
      box = box.including(leg.xAt(first), leg.yAt(first)).including(leg.xAt(last), leg.yAt(last));
    }
    return box;
  }

  public boolean isOnAt(long time) {
    return startsOn == (switchesUpTo(time) % 2 == 0);
  }

  /** When the node is next switched on or off, or {@link Time#NEVER}. */
  public long nextSwitchAfter(long time) {
    int next = switchesUpTo(time);
    return next < switches.length ? switches[next] : Time.NEVER;
  }

  /** These moves, with the other's switching on and off. */
  public Trajectory switchedLike(Trajectory other) {
    return new Trajectory(legs, other.startsOn, other.switches);
  }

  /** The part from a time on, which becomes time 0. */
  public Trajectory from(long time) {
    if (time == 0) {
      return this;
    }
    Leg[] later =
        Arrays.stream(legs, legIndexAt(time), legs.length)
            .map(
                leg -> {
                  long start = Math.max(leg.start(), time);
                  long end = leg.end() == Time.NEVER ? Time.NEVER : leg.end() - time;
                  return new Leg(
                      start - time, end, leg.xAt(start), leg.yAt(start), leg.vx(), leg.vy());
                })
            .toArray(Leg[]::new);
    long[] laterSwitches =
        Arrays.stream(switches).filter(at -> at > time).map(at -> at - time).toArray();
    return new Trajectory(later, isOnAt(time), laterSwitches);
  }

  private int switchesUpTo(long time) {
    int found = Arrays.binarySearch(switches, time);
    return found >= 0 ? found + 1 : -found - 1;
  }

  private int legIndexAt(long time) {
    int low = 0;
    int high = legs.length - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (legs[middle].start() <= time) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }
}

package org.hopsim.channel.radio;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import org.hopsim.api.Time;
import org.hopsim.channel.mobility.Box;
import org.hopsim.channel.mobility.Leg;
import org.hopsim.channel.mobility.PointGrid;
import org.hopsim.channel.mobility.Trajectory;
import org.jspecify.annotations.Nullable;

/**
 * Finds which of a set of stations a sender reaches. For a period of simulated time it keeps, per
 * sender, the stations that can come near enough; where none of them moves, the answer itself.
 */
public final class ReachFinder {
  private static final long SHORTEST_PERIOD = Time.SECOND;

  /** A period starts this much early, since a window that is redone asks about the recent past. */
  private static final long HINDSIGHT = 50 * Time.MILLISECOND;

  /** Covers rounding in positions. */
  private static final double SLACK_METRES = 1e-3;

  private static final class Candidates {
    final int[] stations;
    final double[] squaredDistances;
    final boolean still;
    @Nullable Reach reach;

    Candidates(int[] stations, boolean still) {
      this.stations = stations;
      this.squaredDistances = new double[stations.length];
      this.still = still;
    }
  }

  private final Propagation propagation;
  private final @Nullable ShadowDraws shadows;
  private final List<Trajectory> trajectories;
  private final int[] stations;
  private final Leg[] legs;
  private final Box[] bounds;
  private final @Nullable Candidates[] bySender;
  private PointGrid grid;
  private double widestBounds;
  private long periodStart;
  private long periodEnd;

  /** A sender may be any node; only the given stations count as receivers. */
  public ReachFinder(
      long seed, Propagation propagation, List<Trajectory> trajectories, int[] stations) {
    this.propagation = propagation;
    Shadowing shadowing = propagation.shadowing();
    this.shadows = shadowing == null ? null : new ShadowDraws(seed, shadowing);
    this.trajectories = trajectories;
    this.stations = stations;
    this.legs = trajectories.stream().map(trajectory -> trajectory.legAt(0)).toArray(Leg[]::new);
    this.bounds = new Box[legs.length];
    this.bySender = new Candidates[legs.length];
    this.grid = new PointGrid(propagation.farthestSensed());
  }

  public Reach reachOf(int sender, long time) {
    if (time < periodStart || time >= periodEnd) {
      beginPeriod(time);
    }
    Candidates candidates = bySender[sender];
    if (candidates == null) {
      candidates = candidatesOf(sender);
      bySender[sender] = candidates;
    }
    // A sender of another cell may move although no station of this one does.
    if (candidates.reach == null || !candidates.still) {
      candidates.reach = measure(sender, time, candidates);
    }
    return shadows == null
        ? candidates.reach
        : candidates.reach.shadowed(shadows, sender, time, propagation);
  }

  private void beginPeriod(long time) {
    long stillUntil = Time.NEVER;
    for (int station : stations) {
      stillUntil = Math.min(stillUntil, trajectories.get(station).stillUntil(time));
    }
    periodStart = Math.max(0, time - HINDSIGHT);
    periodEnd = Math.max(time + SHORTEST_PERIOD, stillUntil);
    grid = new PointGrid(propagation.farthestSensed());
    widestBounds = 0;
    for (int station : stations) {
      Box box = trajectories.get(station).boundsDuring(periodStart, periodEnd - 1);
      bounds[station] = box;
      grid.add(station, box.minX(), box.minY());
      widestBounds = Math.max(widestBounds, Math.max(box.width(), box.height()));
    }
    Arrays.fill(bySender, null);
  }

  private Candidates candidatesOf(int sender) {
    Box own = trajectories.get(sender).boundsDuring(periodStart, periodEnd - 1);
    double distance = propagation.farthestSensed() + SLACK_METRES;
    IntArrayList near = new IntArrayList();
    grid.forEachNear(
        own,
        distance + widestBounds,
        station -> {
          if (station != sender && own.isWithin(distance, bounds[station])) {
            near.add(station);
          }
        });
    boolean still = isPoint(own);
    for (int i = 0; still && i < near.size(); i++) {
      still = isPoint(bounds[near.getInt(i)]);
    }
    return new Candidates(near.toIntArray(), still);
  }

  private static boolean isPoint(Box box) {
    return box.width() == 0 && box.height() == 0;
  }

  private Reach measure(int sender, long time, Candidates candidates) {
    Leg own = legAt(sender, time);
    double x = own.xAt(time);
    double y = own.yAt(time);
    double squaredLimit = propagation.farthestSensed() * propagation.farthestSensed();
    int[] sorted = candidates.stations;
    double[] distances = candidates.squaredDistances;
    // Apart from the sorting, so that the legs can be fetched from memory together.
    for (int i = 0; i < sorted.length; i++) {
      Leg leg = legAt(sorted[i], time);
      double dx = leg.xAt(time) - x;
      double dy = leg.yAt(time) - y;
      distances[i] = dx * dx + dy * dy;
    }
    int count = 0;
    // An insertion sort, because the order has hardly changed since the sender's last frame.
    for (int i = 0; i < sorted.length; i++) {
      int station = sorted[i];
      double squared = distances[i];
      int place = i;
      for (; place > 0 && distances[place - 1] > squared; place--) {
        distances[place] = distances[place - 1];
        sorted[place] = sorted[place - 1];
      }
      distances[place] = squared;
      sorted[place] = station;
      count += squared <= squaredLimit ? 1 : 0;
    }
    return new Reach(sorted, distances, count, propagation);
  }

  private Leg legAt(int node, long time) {
    if (!legs[node].covers(time)) {
      legs[node] = trajectories.get(node).legAt(time);
    }
    return legs[node];
  }
}

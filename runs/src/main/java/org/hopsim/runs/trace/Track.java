package org.hopsim.runs.trace;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.BitSet;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hopsim.channel.mobility.Point;
import org.hopsim.channel.mobility.Trajectory;
import org.hopsim.channel.mobility.TrajectoryBuilder;

/**
 * The places where one node was seen. It moves straight from each to the next, and stands still
 * before the first and after the last.
 */
public final class Track {
  private final LongArrayList times = new LongArrayList();
  private final DoubleArrayList xs = new DoubleArrayList();
  private final DoubleArrayList ys = new DoubleArrayList();

  /** The places that the node jumps to, by index. */
  private final BitSet jumps = new BitSet();

  private final TrajectoryBuilder power = new TrajectoryBuilder(0, 0);

  /** Places may come in any order; of two at one time, the later counts. */
  public void add(long time, double x, double y) {
    times.add(time);
    xs.add(x);
    ys.add(y);
  }

  /** Like {@link #add}, but the node waits at its last place until then. */
  public void addJump(long time, double x, double y) {
    jumps.set(times.size());
    add(time, x, y);
  }

  /** Switches must come in time order. */
  public void power(long time, boolean on) {
    power.power(time, on);
  }

  /** The time of the place added last; -1 if there is none. */
  public long latest() {
    return times.isEmpty() ? -1 : times.getLong(times.size() - 1);
  }

  public Stream<Point> places() {
    return IntStream.range(0, times.size()).mapToObj(this::place);
  }

  /** Moves every place. */
  public void transform(UnaryOperator<Point> change) {
    for (int i = 0; i < times.size(); i++) {
      Point moved = change.apply(place(i));
      xs.set(i, moved.x());
      ys.set(i, moved.y());
    }
  }

  public Trajectory trajectory() {
    int[] order = IntStream.range(0, times.size()).toArray();
    IntArrays.stableSort(order, (a, b) -> Long.compare(times.getLong(a), times.getLong(b)));
    int from = order[0];
    TrajectoryBuilder builder = new TrajectoryBuilder(xs.getDouble(from), ys.getDouble(from));
    for (int to : order) {
      if (!place(to).equals(place(from))) {
        long departure = times.getLong(jumps.get(to) ? to : from);
        builder.travel(departure, times.getLong(to), xs.getDouble(to), ys.getDouble(to));
      }
      from = to;
    }
    return builder.build().switchedLike(power.build());
  }

  private Point place(int index) {
    return new Point(xs.getDouble(index), ys.getDouble(index));
  }
}

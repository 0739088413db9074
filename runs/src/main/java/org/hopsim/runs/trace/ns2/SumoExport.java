package org.hopsim.runs.trace.ns2;

import java.util.Collection;
import java.util.Optional;
import org.hopsim.api.Time;
import org.hopsim.channel.mobility.Trajectory;
import org.hopsim.channel.mobility.TrajectoryBuilder;

/**
 * SUMO's traceExporter sends a vehicle to where it already is when it enters, and gives it a move
 * at every time step until it leaves. That tells what a missing activity file would.
 *
 * @param step between two moves of a vehicle
 * @param end the time of the file's last move
 */
record SumoExport(long step, long end) {
  /** A few regular moves may as well have been written by hand. */
  private static final int FEWEST_STEPS = 5;

  /** Python prints times such as 0.30000000000000004. */
  private static final long ROUNDING = Time.micros(1);

  /** Empty also where every node would be on throughout. */
  static Optional<SumoExport> recognise(Collection<ScriptedNode> nodes) {
    if (!nodes.stream().allMatch(ScriptedNode::firstHeadsForItsStart)) {
      return Optional.empty();
    }
    long step = 0;
    long end = 0;
    int longest = 0;
    for (ScriptedNode node : nodes) {
      long[] times = node.times();
      for (int i = 1; i < times.length; i++) {
        long gap = times[i] - times[i - 1];
        if (gap <= 0 || (step != 0 && Math.abs(gap - step) > ROUNDING)) {
          return Optional.empty();
        }
        step = gap;
      }
      end = Math.max(end, times[times.length - 1]);
      longest = Math.max(longest, times.length);
    }
    SumoExport export = new SumoExport(step, end);
    boolean matters =
        nodes.stream().anyMatch(node -> export.presence(node).nextSwitchAfter(0) != Time.NEVER);
    return matters && longest >= FEWEST_STEPS ? Optional.of(export) : Optional.empty();
  }

  /** On from its first move until the first step that has none for it. */
  Trajectory presence(ScriptedNode node) {
    long[] times = node.times();
    long last = times[times.length - 1];
    TrajectoryBuilder builder = new TrajectoryBuilder(0, 0).power(0, false).power(times[0], true);
    return builder.power(last + step, last == end).build();
  }
}

package org.hopsim.node.traffic.sinks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.hopsim.api.RandomStream;
import org.hopsim.api.Settings;
import org.hopsim.api.Time;
import org.hopsim.channel.mobility.Movement;
import org.hopsim.channel.mobility.Trajectory;
import org.hopsim.node.traffic.Flow;
import org.hopsim.node.traffic.Period;

/** A constant-bit-rate flow from every other node to one of a few sinks. */
public final class SinkTraffic {
  private SinkTraffic() {}

  /** Every key of the section {@code traffic.sinks}, with its default and a comment. */
  public static String defaults() {
    return Settings.defaultsBeside(SinkTraffic.class);
  }

  /**
   * In the order of their sources. Of sinks that are equally far, the one listed first is taken.
   */
  public static List<Flow> generate(Settings settings, long seed, Movement movement) {
    List<Integer> sinks =
        settings.amongNodes(movement.names()).items("nodes").stream()
            .map(item -> movement.names().indexOf(item.nodeName("nodes")))
            .toList();
    if (sinks.isEmpty()) {
      return List.of();
    }
    int sign = settings.choice("to", List.of("nearest", "farthest")).equals("nearest") ? 1 : -1;
    Period period = Period.read(settings);
    int bytes = (int) settings.bytes("size", "1B", Flow.MAX_PAYLOAD_BYTES + "B");
    double perSecond = settings.bitsPerSecond("rate", "0.001bps", "1Gbps") / (8.0 * bytes);
    List<Trajectory> places = movement.trajectories();
    List<Flow> flows = new ArrayList<>();
    for (int source = 0; source < places.size(); source++) {
      Trajectory from = places.get(source);
      // Flows that began together would all send at the same instants.
      double offset = RandomStream.of(seed, source, "sinks").nextDouble() / perSecond;
      long start = Time.plus(period.start(), Time.seconds(offset));
      if (!sinks.contains(source) && start < period.stop()) {
        int sink =
            Collections.min(
                sinks, Comparator.comparingDouble(to -> sign * apart(from, places.get(to))));
        flows.add(Flow.steady(source, sink, start, period.stop(), bytes, perSecond));
      }
    }
    return flows;
  }

  private static double apart(Trajectory one, Trajectory other) {
    return StrictMath.hypot(one.xAt(0) - other.xAt(0), one.yAt(0) - other.yAt(0));
  }
}

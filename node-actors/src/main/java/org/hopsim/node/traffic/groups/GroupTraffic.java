package org.hopsim.node.traffic.groups;

import java.util.ArrayList;
import java.util.List;
import org.hopsim.api.RandomStream;
import org.hopsim.api.Settings;
import org.hopsim.api.Time;
import org.hopsim.node.traffic.Flow;
import org.hopsim.node.traffic.Period;

/**
 * Nodes in equal groups, each sending to all others in its group at a constant bit rate: the
 * traffic of Larsen et al., "Routing with Transmission Buffer Zones in MANETs".
 */
public final class GroupTraffic {
  private static final int MAX_FLOWS = 1_000_000;

  private GroupTraffic() {}

  /** Every key of the section {@code traffic.groups}, with its default and a comment. */
  public static String defaults() {
    return Settings.defaultsBeside(GroupTraffic.class);
  }

  /** A group is a run of consecutive nodes. Their sizes differ by one at most. */
  public static List<Flow> generate(Settings settings, long seed, int nodes) {
    int groups = settings.integer("count", 0, Integer.MAX_VALUE);
    if (groups == 0) {
      return List.of();
    }
    boolean toAll = settings.choice("to", List.of("all", "first")).equals("all");
    long pairs = pairs(settings, groups, nodes, toAll);
    Period period = Period.read(settings);
    int bytes = (int) settings.bytes("size", "1B", Flow.MAX_PAYLOAD_BYTES + "B");
    double perSecond = settings.bitsPerSecond("load", "1bps", "1Gbps") / (8.0 * bytes * pairs);
    double interval = Math.min(1 / perSecond, Time.toSeconds(Settings.MAX_TIME));

    List<Flow> flows = new ArrayList<>();
    for (int group = 0; group < groups; group++) {
      int first = firstOf(group, groups, nodes);
      int end = firstOf(group + 1, groups, nodes);
      for (int source = first; source < end; source++) {
        RandomStream random = RandomStream.of(seed, source, "groups");
        for (int destination = first; destination < (toAll ? end : first + 1); destination++) {
          if (destination != source) {
            // Flows that began together would all send at the same instants.
            long start = period.start() + Time.seconds(random.nextDouble() * interval);
            flows.add(Flow.steady(source, destination, start, period.stop(), bytes, perSecond));
          }
        }
      }
    }
    flows.removeIf(flow -> flow.start() >= flow.stop());
    return flows;
  }

  private static long pairs(Settings settings, int groups, int nodes, boolean toAll) {
    if (groups > nodes / 2) {
      throw settings.problem(
          "count", "a group needs two nodes; the nearest valid value is " + nodes / 2);
    }
    long pairs = 0;
    for (int group = 0; group < groups; group++) {
      long size = (long) firstOf(group + 1, groups, nodes) - firstOf(group, groups, nodes);
      pairs += (toAll ? size : 1) * (size - 1);
    }
    if (pairs > MAX_FLOWS) {
      throw settings.problem("count", "this makes more than " + MAX_FLOWS + " flows; raise it");
    }
    return pairs;
  }

  private static int firstOf(int group, int groups, int nodes) {
    return (int) ((long) nodes * group / groups);
  }
}

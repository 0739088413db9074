package org.hopsim.runs.export.player;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.hopsim.node.ledger.DatagramEvent;
import org.hopsim.node.ledger.DatagramFate;
import org.hopsim.runs.export.Cohort;

/** The fates of a {@link Cohort}, counted by moment. These counts are never thinned. */
final class Deliveries {
  private final Timeline timeline;

  // By the moment after a datagram was made.
  private final long[] made;
  private final long[] madeAndDelivered;
  private final long[] madeAndPending;

  // By the moment after it ended, if that was within the range.
  private final long[] delivered;
  private final Map<String, long[]> dropped = new TreeMap<>();

  Deliveries(Timeline timeline) {
    this.timeline = timeline;
    this.made = new long[timeline.size()];
    this.madeAndDelivered = new long[timeline.size()];
    this.madeAndPending = new long[timeline.size()];
    this.delivered = new long[timeline.size()];
  }

  void add(DatagramFate fate) {
    int birth = timeline.firstAfter(fate.datagram().createdAt());
    DatagramEvent end = fate.end();
    made[birth]++;
    madeAndDelivered[birth] += fate.isDelivered() ? 1 : 0;
    if (end == null) {
      madeAndPending[birth]++;
    } else if (end.time() < timeline.to()) {
      long[] counts =
          end.reason() == null
              ? delivered
              : dropped.computeIfAbsent(end.reason().name(), unused -> new long[timeline.size()]);
      counts[timeline.firstAfter(end.time())]++;
    }
  }

  String toJson() {
    return PageJson.object(
        "made", json(made),
        "madeAndDelivered", json(madeAndDelivered),
        "madeAndPending", json(madeAndPending),
        "delivered", json(delivered),
        "dropped",
            PageJson.array(
                dropped.entrySet().stream()
                    .map(
                        reason ->
                            PageJson.object(
                                "reason", PageJson.text(reason.getKey()),
                                "counts", json(reason.getValue())))));
  }

  private static String json(long[] counts) {
    return PageJson.numbers(Arrays.stream(counts));
  }
}

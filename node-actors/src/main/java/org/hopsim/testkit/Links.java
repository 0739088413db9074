package org.hopsim.testkit;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hopsim.api.Geometry;
import org.hopsim.api.Packet;
import org.hopsim.api.Route;
import org.hopsim.channel.mac.Indication;
import org.hopsim.node.LinkRates;
import org.hopsim.node.geometry.LinkGraph;
import org.jspecify.annotations.Nullable;

/** Who hears whom in a test network. */
final class Links implements Geometry, LinkRates {
  private static final long USUAL_BITS_PER_SECOND = 2_000_000;

  private final long[][] rates;
  private final double[][] watts;
  private final boolean[] off;

  Links(int routers) {
    watts = new double[routers][routers];
    off = new boolean[routers];
    rates = new long[routers][routers];
    for (long[] row : rates) {
      Arrays.fill(row, USUAL_BITS_PER_SECOND);
    }
  }

  void setRate(int one, int other, long bitsPerSecond) {
    rates[one][other] = bitsPerSecond;
    rates[other][one] = bitsPerSecond;
  }

  @Override
  public long bitsPerSecond(int from, int to, long time) {
    return rates[from][to];
  }

  /** Zero watts is no link. */
  void set(int from, int to, double strength) {
    watts[from][to] = strength;
  }

  Indication reception(int from, int to, Packet packet, long queuedAt, long time) {
    return new Indication(
        time,
        Indication.Kind.RECEIVED,
        from,
        packet,
        watts[from][to],
        rates[from][to],
        queuedAt,
        0);
  }

  boolean isOn(int router) {
    return !off[router];
  }

  void setOn(int router, boolean on) {
    off[router] = !on;
  }

  boolean carries(int from, int to) {
    return isOn(from) && isOn(to) && watts[from][to] > 0;
  }

  @Override
  public @Nullable Route shortestPath(int from, int to, long time) {
    return new LinkGraph(
            off.length,
            node ->
                IntStream.range(0, off.length)
                    .filter(other -> carries(node, other) && carries(other, node))
                    .toArray())
        .shortestPath(from, to);
  }

  /** A test can change a link at any time. */
  @Override
  public long unchangedUntil(long time) {
    return time;
  }
}

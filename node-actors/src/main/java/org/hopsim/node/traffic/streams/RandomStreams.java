package org.hopsim.node.traffic.streams;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.hopsim.api.RandomStream;
import org.hopsim.api.Range;
import org.hopsim.api.Settings;
import org.hopsim.api.Time;
import org.hopsim.node.traffic.Flow;
import org.hopsim.node.traffic.Period;

/**
 * Concurrent constant-bit-rate streams between random pairs of nodes. Each of {@code count} lanes
 * runs one stream after another, so the load stays the same throughout.
 */
public final class RandomStreams {
  private static final int MAX_STREAMS = 1_000_000;

  private final Settings settings;
  private final long start;
  private final long stop;
  private final int payloadBytes;
  private final double packetsPerSecond;
  private final Range<Long> length;

  private RandomStreams(Settings settings) {
    this.settings = settings;
    Period period = Period.read(settings);
    start = period.start();
    stop = period.stop();
    payloadBytes = (int) settings.bytes("size", "1B", Flow.MAX_PAYLOAD_BYTES + "B");
    packetsPerSecond = settings.bitsPerSecond("rate", "0.001bps", "1Gbps") / (8 * payloadBytes);
    length = settings.range("length", Settings::timeOrInfinite);
    if (length.high() == Time.NEVER && length.low() != Time.NEVER) {
      throw settings.problem("length", "a range needs two finite ends; write length = infinite");
    }
  }

  /** Every key of the section {@code traffic.streams}, with its default and a comment. */
  public static String defaults() {
    return Settings.defaultsBeside(RandomStreams.class);
  }

  /** The streams in order of their start, so that a longer run only adds to the list. */
  public static List<Flow> generate(Settings settings, long seed, int nodes, long duration) {
    int lanes = settings.integer("count", 0, MAX_STREAMS);
    if (lanes == 0) {
      return List.of();
    }
    if (nodes < 2) {
      throw settings.problem("count", "a stream needs two nodes; add nodes, or set this to 0");
    }
    RandomStreams streams = new RandomStreams(settings);
    List<Flow> flows = new ArrayList<>();
    for (int lane = 0; lane < lanes; lane++) {
      streams.fillLane(RandomStream.of(seed, lane, "streams"), nodes, duration, flows);
    }
    flows.sort(Comparator.comparingLong(Flow::start));
    return flows;
  }

  private void fillLane(RandomStream random, int nodes, long duration, List<Flow> flows) {
    // Lanes that began together would send every packet at the same instant, and collide.
    long time = Time.plus(start, Time.seconds(random.nextDouble() / packetsPerSecond));
    while (time < Math.min(stop, duration)) {
      if (flows.size() == MAX_STREAMS) {
        throw settings.problem(
            "length", "this makes more than " + MAX_STREAMS + " streams; use fewer or longer ones");
      }
      long end = Math.min(stop, Time.plus(time, random.nextTime(length.low(), length.high())));
      int source = random.nextInt(nodes);
      int destination = (source + 1 + random.nextInt(nodes - 1)) % nodes;
      flows.add(Flow.steady(source, destination, time, end, payloadBytes, packetsPerSecond));
      time = end;
    }
  }
}

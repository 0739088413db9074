package org.hopsim.node.traffic;

import org.hopsim.api.Datagram;
import org.hopsim.api.RandomStream;
import org.hopsim.api.Time;

/** Where one flow stands at its source router. */
public final class Source {
  /** So that a datagram that is due at the very stop is not sent because of rounding. */
  private static final double ROUNDING_ALLOWANCE = 1e-9;

  private final int flowIndex;
  private final Flow flow;
  private final RandomStream jitter;
  private final int count;
  private int sequence;
  private long due;

  /**
   * The ordinal tells apart the flows of one source, so that others' flows do not change its
   * jitter.
   */
  public Source(long seed, int flowIndex, Flow flow, int ordinal) {
    this.flowIndex = flowIndex;
    this.flow = flow;
    this.jitter = RandomStream.of(seed, flow.source(), "jitter of flow " + ordinal);
    double beforeStop =
        Math.ceil(
            Time.toSeconds(flow.stop() - flow.start()) * flow.packetsPerSecond()
                - ROUNDING_ALLOWANCE);
    this.count =
        flow.jittered() ? flow.maxPackets() : (int) Math.min(flow.maxPackets(), beforeStop);
    this.due = count > 0 && flow.start() < flow.stop() ? flow.start() : Time.NEVER;
  }

  public int flowIndex() {
    return flowIndex;
  }

  /** When the next datagram is due, or {@link Time#NEVER}. */
  public long due() {
    return due;
  }

  public Datagram emit() {
    Datagram datagram =
        new Datagram(
            flowIndex,
            sequence++,
            flow.source(),
            flow.destination(),
            flow.payloadBytes(),
            due,
            0,
            null,
            flow.qos());
    if (sequence >= count) {
      due = Time.NEVER;
    } else if (flow.jittered()) {
      long next =
          Time.plus(due, Time.seconds(jitter.nextDouble(0.5, 1.5) / flow.packetsPerSecond()));
      due = next < flow.stop() ? next : Time.NEVER;
    } else {
      due = Time.plus(flow.start(), Time.seconds(sequence / flow.packetsPerSecond()));
    }
    return datagram;
  }
}

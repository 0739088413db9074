package org.hopsim.channel.mac;

import static java.util.Objects.requireNonNull;

import java.util.function.Consumer;
import org.hopsim.api.Node;
import org.hopsim.api.Packet;
import org.hopsim.api.Time;
import org.hopsim.channel.link.Coverage;
import org.hopsim.channel.link.Coverage.Crossing;
import org.hopsim.channel.mac.Indication.Kind;
import org.hopsim.channel.radio.Carrier;
import org.hopsim.channel.radio.Transmission;
import org.jspecify.annotations.Nullable;

/**
 * An interface that needs no contention: one end of a wire, or an ideal radio. It sends its queue
 * back to back at the link's rate, with no acknowledgements and no retries.
 */
final class Port {
  /** In place of the peer at the other end of a wire. */
  static final int RADIO = Node.BROADCAST;

  private final int station;
  private final int peer;
  private final int capacity;
  private final InterfaceQueue queue;

  /** A broadcast leaves on every interface, but the router hears of it from only one. */
  private final boolean reportsBroadcasts;

  private @Nullable Handoff sending;
  private Crossing crossing = Crossing.ARRIVES;
  private long busyUntil = Time.NEVER;

  Port(int station, int peer, int capacity, boolean reportsBroadcasts) {
    this.station = station;
    this.peer = peer;
    this.capacity = capacity;
    this.queue = new InterfaceQueue(capacity);
    this.reportsBroadcasts = reportsBroadcasts;
  }

  /** The same interface with nothing to send. */
  Port idleTwin() {
    return new Port(station, peer, capacity, reportsBroadcasts);
  }

  void copyFrom(Port other) {
    queue.copyFrom(other.queue);
    sending = other.sending;
    crossing = other.crossing;
    busyUntil = other.busyUntil;
  }

  int peer() {
    return peer;
  }

  /** When {@link #frameEnded} must be called; never, while it is idle. */
  long busyUntil() {
    return busyUntil;
  }

  void forEachHeld(Consumer<Packet> action) {
    queue.datagrams().forEach(handoff -> action.accept(handoff.packet()));
    if (sending != null) {
      action.accept(sending.packet());
    }
  }

  void offer(long now, Handoff handoff, Transmitter transmitter, Surroundings around) {
    if (busyUntil == Time.NEVER) {
      begin(now, handoff, transmitter, around);
      return;
    }
    Handoff excess = queue.add(handoff);
    if (excess != null) {
      report(now, Kind.QUEUE_FULL, excess, around);
    }
  }

  void frameEnded(long now, Transmitter transmitter, Surroundings around) {
    if (sending != null) {
      finish(now, sending, around);
    }
    sending = null;
    busyUntil = Time.NEVER;
    while (busyUntil == Time.NEVER) {
      Handoff next = queue.poll();
      if (next == null) {
        return;
      }
      begin(now, next, transmitter, around);
    }
  }

  /** A frame that has begun still runs to its end. */
  void switchOff(long now, Surroundings around) {
    Handoff handoff = sending == null ? queue.poll() : sending;
    sending = null;
    for (; handoff != null; handoff = queue.poll()) {
      report(now, Kind.SWITCHED_OFF, handoff, around);
    }
  }

  private void begin(long now, Handoff handoff, Transmitter transmitter, Surroundings around) {
    Coverage coverage = around.coverage();
    int receiver = peer == RADIO ? handoff.nextHop() : peer;
    long rate =
        peer == RADIO
            ? coverage.radioBitsPerSecond(station, receiver, now)
            : requireNonNull(coverage.links().between(station, peer)).rate().at(now);
    if (rate == 0) {
      crossing = Crossing.LINK_DOWN;
      finish(now, handoff, around);
      return;
    }
    Transmission frame =
        transmitter.bare(
            now, handoff, receiver, rate, peer == RADIO ? Carrier.IDEAL_RADIO : Carrier.WIRE);
    sending = handoff;
    busyUntil = frame.end();
    crossing = frame.isDirect() ? coverage.crossingOf(frame) : Crossing.ARRIVES;
    around.transmit(frame);
  }

  private void finish(long now, Handoff done, Surroundings around) {
    Crossing how = done.nextHop() == Node.BROADCAST ? Crossing.ARRIVES : crossing;
    if (done.reportsRetries()) {
      around.indicate(station, Indication.attempts(now, done, how == Crossing.LINK_DOWN ? 1 : 0));
    }
    if (how == Crossing.LOST_AT_RANDOM) {
      report(now, Kind.LOST, done, around);
    }
    report(now, how == Crossing.LINK_DOWN ? Kind.LINK_DOWN : Kind.SENT, done, around);
    if (how == Crossing.LINK_DOWN && done.clearsQueue()) {
      queue.removeFor(done.nextHop()).forEach(rest -> report(now, Kind.CLEARED, rest, around));
    }
  }

  private void report(long now, Kind kind, Handoff handoff, Surroundings around) {
    if (reportsBroadcasts || handoff.nextHop() != Node.BROADCAST) {
      around.report(station, now, kind, handoff);
    }
  }
}

package org.hopsim.channel.mac;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.function.Consumer;
import org.hopsim.api.Node;
import org.hopsim.api.Packet;
import org.hopsim.api.RandomStream;
import org.hopsim.api.Time;
import org.hopsim.channel.link.LinkPlan;
import org.hopsim.channel.mac.Exchange.Phase;
import org.hopsim.channel.mac.Indication.Kind;
import org.hopsim.channel.mobility.Trajectory;
import org.hopsim.channel.radio.Carrier;
import org.hopsim.channel.radio.Receiver;
import org.hopsim.channel.radio.Transmission;
import org.jspecify.annotations.Nullable;

/**
 * One node's interfaces: 802.11 under the DCF, and any {@link Ports}. It is driven by the edges of
 * signals and by one timer. Of events at the same moment, signals end first, then the timer fires,
 * then signals start; among signals, the lower sender is first.
 */
public final class Station {
  private final int id;
  private final DcfTiming timing;
  private final Receiver receiver;
  private final Contention contention;
  private final Transmitter transmitter;
  private final InterfaceQueue queue;
  private final @Nullable Ports ports;
  private final Exchange exchange = new Exchange();
  private final DuplicateFilter duplicates = new DuplicateFilter();

  /** Handed down, but still within the host latency. */
  private final ArrayDeque<Handoff> arriving = new ArrayDeque<>(4);

  private long nextArrival = Time.NEVER;
  private @Nullable Transmission unanswered;
  private long responseTime = Time.NEVER;

  /** Never, while it is off. */
  private long onSince;

  private long nextSwitch;

  public Station(int id, long seed, DcfTiming timing, Trajectory trajectory, LinkPlan links) {
    this(id, seed, timing, Ports.of(id, timing.radio(), links));
    nextSwitch = trajectory.nextSwitchAfter(0);
    if (!trajectory.isOnAt(0)) {
      onSince = Time.NEVER;
      receiver.deafenUntil(Time.NEVER);
    }
  }

  private Station(int id, long seed, DcfTiming timing, @Nullable Ports ports) {
    this.id = id;
    this.ports = ports;
    this.timing = timing;
    this.receiver = new Receiver(timing.radio());
    this.contention = new Contention(timing, RandomStream.of(seed, id, "backoff"));
    this.transmitter = new Transmitter(id, timing);
    this.queue = new InterfaceQueue(timing.radio().queue());
  }

  public Station copy() {
    Station copy = new Station(id, 0, timing, ports == null ? null : ports.idleTwin());
    copy.copyFrom(this);
    return copy;
  }

  /** Takes on the state of another copy of the same station. */
  public void copyFrom(Station other) {
    copySensingFrom(other);
    copyRestFrom(other);
  }

  /** Copies all that a signal can change when it starts, or when it ends out of range. */
  public void copySensingFrom(Station other) {
    receiver.copyFrom(other.receiver);
    contention.copyFrom(other.contention);
  }

  /** The other may be any station, unless one of the two {@link #hasPorts}. */
  public void copyRestFrom(Station other) {
    transmitter.copyFrom(other.transmitter);
    queue.copyFrom(other.queue);
    exchange.copyFrom(other.exchange);
    duplicates.copyFrom(other.duplicates);
    InterfaceQueue.copy(other.arriving, arriving);
    nextArrival = other.nextArrival;
    unanswered = other.unanswered;
    responseTime = other.responseTime;
    onSince = other.onSince;
    nextSwitch = other.nextSwitch;
    if (ports != null) {
      ports.copyFrom(requireNonNull(other.ports));
    }
  }

  public boolean hasPorts() {
    return ports != null;
  }

  public int id() {
    return id;
  }

  public MacTotals totals() {
    return transmitter.totals();
  }

  /** A sum over the frames that it has sent and decoded. */
  public long digest() {
    return transmitter.digest();
  }

  /**
   * Visits every packet that it has been given and is not done with, routing packets perhaps
   * excepted.
   */
  public void forEachHeld(Consumer<Packet> action) {
    arriving.forEach(handoff -> action.accept(handoff.packet()));
    queue.datagrams().forEach(handoff -> action.accept(handoff.packet()));
    if (exchange.phase != Phase.IDLE) {
      action.accept(exchange.packet().packet());
    }
    if (ports != null) {
      ports.forEachHeld(action);
    }
  }

  /** Handoffs must come in the order of their arrival, and before it. */
  public void handDown(Handoff handoff) {
    arriving.add(handoff);
    nextArrival = Math.min(nextArrival, handoff.arrival());
  }

  /** When {@link #wake} must be called. */
  public long nextWake() {
    long own = exchange.phase == Phase.CONTENDING ? contention.accessTime() : exchange.deadline;
    long wake = Math.min(Math.min(own, responseTime), Math.min(nextArrival, nextSwitch));
    return ports == null ? wake : Math.min(wake, ports.nextWake());
  }

  public void wake(long now, Surroundings around) {
    if (nextSwitch <= now) {
      switchOver(now, around);
    }
    if (ports != null && ports.nextWake() <= now) {
      ports.wake(now, transmitter, around);
    }
    while (nextArrival <= now) {
      enqueue(now, around);
    }
    if (responseTime <= now) {
      send(transmitter.response(now, requireNonNull(unanswered)), around);
      unanswered = null;
      responseTime = Time.NEVER;
    }
    if (exchange.deadline <= now) {
      phaseEnded(now, around);
    }
    if (exchange.phase == Phase.CONTENDING && contention.accessTime() <= now) {
      takeMedium(now, around);
    }
  }

  /** A signal is first felt, and will last until the given time. */
  public void signalStarts(long now, long until, int sender, double watts) {
    if (!receiver.sensesCarrier()) {
      contention.mediumBusy(now, exchange.phase == Phase.CONTENDING);
    }
    if (receiver.signalStarts(now, until, sender, watts)) {
      contention.receptionBegan(now);
    }
  }

  /** Returns false if {@link #nextWake} has certainly not come closer. */
  public boolean signalEnds(
      long now, Transmission frame, double watts, boolean inRange, Surroundings around) {
    if (frame.carrier() != Carrier.DCF) {
      transmitter.recordReception(now, frame);
      around.arrived(now, id, frame, true);
      around.indicate(id, Indication.received(now, frame, watts));
      return false;
    }
    Receiver.Ending ending = receiver.signalEnds(frame.sender(), watts, inRange);
    if (ending != Receiver.Ending.UNNOTICED) {
      contention.receptionEnded(ending == Receiver.Ending.DECODED);
    }
    if (ending == Receiver.Ending.DECODED) {
      decoded(now, frame, watts, around);
    } else if (inRange && frame.isFor(id) && onSince <= frame.start()) {
      transmitter.countCollision();
      around.arrived(now, id, frame, false);
    }
    if (!receiver.sensesCarrier()) {
      contention.mediumIdle(now);
      return exchange.phase == Phase.CONTENDING || ending == Receiver.Ending.DECODED;
    }
    return ending == Receiver.Ending.DECODED;
  }

  private void decoded(long now, Transmission frame, double watts, Surroundings around) {
    transmitter.recordReception(now, frame);
    if (!frame.isFor(id)) {
      contention.overheard(now, frame);
      return;
    }
    around.arrived(now, id, frame, true);
    switch (frame.type()) {
      case DATA -> {
        boolean unicast = frame.receiver() == id;
        if (unicast) {
          answer(now, frame);
        }
        if (!unicast || duplicates.admits(frame)) {
          around.indicate(id, Indication.received(now, frame, watts));
        }
      }
      case RTS -> {
        if (contention.navIsClear(now)) {
          answer(now, frame);
        }
      }
      case CTS -> {
        if (exchange.phase == Phase.AWAITING_CTS) {
          exchange.ctsReceived();
          exchange.enter(Phase.DATA_DUE, now + timing.sifs());
        }
      }
      case ACK -> {
        if (exchange.phase == Phase.AWAITING_ACK) {
          finish(now, Kind.SENT, around);
        }
      }
    }
  }

  private void answer(long now, Transmission frame) {
    unanswered = frame;
    responseTime = now + timing.sifs();
  }

  private void enqueue(long now, Surroundings around) {
    Handoff handoff = arriving.remove();
    nextArrival = arriving.isEmpty() ? Time.NEVER : arriving.element().arrival();
    if (onSince == Time.NEVER) {
      around.report(id, now, Kind.SWITCHED_OFF, handoff);
    } else if (ports == null || ports.offer(now, handoff, transmitter, around)) {
      offerToDcf(now, handoff, around);
    }
  }

  private void offerToDcf(long now, Handoff handoff, Surroundings around) {
    if (exchange.phase == Phase.IDLE) {
      exchange.begin(handoff);
      contention.frameArrived(now);
    } else {
      Handoff excess = queue.add(handoff);
      if (excess != null) {
        around.report(id, now, Kind.QUEUE_FULL, excess);
      }
    }
  }

  private void takeMedium(long now, Surroundings around) {
    contention.accessTaken();
    if (timing.needsRts(exchange.packet())) {
      Transmission rts = transmitter.rts(now, exchange.packet(), dataRate(now, around));
      exchange.enter(Phase.AWAITING_CTS, rts.end() + timing.responseTimeout());
      send(rts, around);
    } else {
      sendData(now, around);
    }
  }

  private void sendData(long now, Surroundings around) {
    Transmission data =
        transmitter.data(now, exchange.packet(), dataRate(now, around), exchange.markDataSent());
    if (data.receiver() == Node.BROADCAST) {
      exchange.enter(Phase.BROADCASTING, data.end());
    } else {
      exchange.enter(Phase.AWAITING_ACK, data.end() + timing.responseTimeout());
    }
    send(data, around);
  }

  private void send(Transmission frame, Surroundings around) {
    receiver.deafenUntil(frame.end());
    contention.transmitting(
        frame.start(), frame.end(), exchange.phase == Phase.CONTENDING, receiver.sensesCarrier());
    around.transmit(frame);
  }

  private void phaseEnded(long now, Surroundings around) {
    if (exchange.phase == Phase.DATA_DUE) {
      sendData(now, around);
    } else if (exchange.phase == Phase.BROADCASTING) {
      finish(now, Kind.SENT, around);
    } else if (receiver.receivingUntil() > now) {
      // A frame began in time, and may yet turn out to be the answer (10.3.2.9).
      exchange.deadline = receiver.receivingUntil();
    } else if (exchange.countFailure(timing)) {
      transmitter.countRetry();
      contention.attemptEnded(now, true);
      exchange.enter(Phase.CONTENDING, Time.NEVER);
    } else {
      finish(now, Kind.RETRY_LIMIT, around);
    }
  }

  private void finish(long now, Kind how, Surroundings around) {
    Handoff done = exchange.packet();
    if (done.reportsRetries()) {
      around.indicate(id, Indication.attempts(now, done, exchange.failedAttempts()));
    }
    around.report(id, now, how, done);
    if (how == Kind.RETRY_LIMIT && done.clearsQueue()) {
      for (Handoff cleared : queue.removeFor(done.nextHop())) {
        around.report(id, now, Kind.CLEARED, cleared);
      }
    }
    contention.attemptEnded(now, false);
    exchange.begin(queue.poll());
  }

  private long dataRate(long now, Surroundings around) {
    return around.coverage().radioBitsPerSecond(id, exchange.packet().nextHop(), now);
  }

  /** A frame that is on the air when its sender is switched off still runs to its end. */
  private void switchOver(long now, Surroundings around) {
    nextSwitch = around.trajectory(id).nextSwitchAfter(now);
    if (onSince == Time.NEVER) {
      onSince = now;
      receiver.deafenUntil(contention.ownFrameEnd());
      contention.reset(now, receiver.sensesCarrier());
      return;
    }
    onSince = Time.NEVER;
    receiver.deafenUntil(Time.NEVER);
    unanswered = null;
    responseTime = Time.NEVER;
    while (exchange.phase != Phase.IDLE) {
      around.report(id, now, Kind.SWITCHED_OFF, exchange.packet());
      exchange.begin(queue.poll());
    }
    if (ports != null) {
      ports.switchOff(now, around);
    }
  }
}

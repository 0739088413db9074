package org.hopsim.channel.mac;

import static java.util.Objects.requireNonNull;

import org.hopsim.api.Time;
import org.jspecify.annotations.Nullable;

/** How far a station has come with the packet that it is sending (IEEE 802.11-2016, 10.3.4.4). */
final class Exchange {
  /** What the station waits for. */
  enum Phase {
    IDLE,
    CONTENDING,
    AWAITING_CTS,
    DATA_DUE,
    AWAITING_ACK,
    BROADCASTING
  }

  Phase phase = Phase.IDLE;

  /** When the phase ends by itself; contention keeps its own time. */
  long deadline = Time.NEVER;

  private @Nullable Handoff packet;
  private int shortRetries;
  private int longRetries;
  private int failedAttempts;
  private boolean dataWasSent;

  void copyFrom(Exchange other) {
    phase = other.phase;
    deadline = other.deadline;
    packet = other.packet;
    shortRetries = other.shortRetries;
    longRetries = other.longRetries;
    failedAttempts = other.failedAttempts;
    dataWasSent = other.dataWasSent;
  }

  /** Turns to the next packet, or to none. */
  void begin(@Nullable Handoff next) {
    packet = next;
    shortRetries = 0;
    longRetries = 0;
    failedAttempts = 0;
    dataWasSent = false;
    enter(next == null ? Phase.IDLE : Phase.CONTENDING, Time.NEVER);
  }

  void enter(Phase next, long until) {
    phase = next;
    deadline = until;
  }

  Handoff packet() {
    return requireNonNull(packet);
  }

  /** Notes that the data frame goes out, and returns whether it has before. */
  boolean markDataSent() {
    boolean before = dataWasSent;
    dataWasSent = true;
    return before;
  }

  int failedAttempts() {
    return failedAttempts;
  }

  void ctsReceived() {
    shortRetries = 0;
  }

  /** Counts a missing CTS or ACK, and returns whether another attempt is allowed. */
  boolean countFailure(DcfTiming timing) {
    failedAttempts++;
    if (phase == Phase.AWAITING_ACK && timing.needsRts(packet())) {
      return ++longRetries < timing.radio().longRetryLimit();
    }
    return ++shortRetries < timing.radio().shortRetryLimit();
  }
}

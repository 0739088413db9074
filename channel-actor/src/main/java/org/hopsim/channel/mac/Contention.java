package org.hopsim.channel.mac;

import org.hopsim.api.RandomStream;
import org.hopsim.api.Time;
import org.hopsim.channel.radio.FrameType;
import org.hopsim.channel.radio.Standard;
import org.hopsim.channel.radio.Transmission;

/**
 * When a station may next take the medium: physical and virtual carrier sense, the interframe
 * spaces and the backoff (IEEE 802.11-2016, 10.3.4). Slots are not events: they are counted up
 * whenever the medium turns busy.
 */
final class Contention {
  private static final int NO_BACKOFF = -1;

  private final DcfTiming timing;
  private final RandomStream random;
  private int window;
  private int slots = NO_BACKOFF;

  /** When the slots begin to count; never, while a carrier is sensed. */
  private long countFrom;

  private long ownFrameEnd;
  private long navUntil;
  private long navIfRtsIsAnswered;
  private long rtsLapsesAt;
  private boolean eifsIsDue;
  private long eifsUntil;

  Contention(DcfTiming timing, RandomStream random) {
    this.timing = timing;
    this.random = random;
    this.window = timing.radio().standard().cwMin();
    this.countFrom = timing.difs();
  }

  void copyFrom(Contention other) {
    random.copyFrom(other.random);
    window = other.window;
    slots = other.slots;
    countFrom = other.countFrom;
    ownFrameEnd = other.ownFrameEnd;
    navUntil = other.navUntil;
    navIfRtsIsAnswered = other.navIfRtsIsAnswered;
    rtsLapsesAt = other.rtsLapsesAt;
    eifsIsDue = other.eifsIsDue;
    eifsUntil = other.eifsUntil;
  }

  /** When a waiting frame may go if the medium stays as it is. This may lie in the past. */
  long accessTime() {
    return countFrom == Time.NEVER ? Time.NEVER : countFrom + Math.max(slots, 0) * timing.slot();
  }

  /** A frame that finds the medium busy backs off; one that finds it idle need not (10.3.4.2). */
  void frameArrived(long now) {
    if (slots == NO_BACKOFF && (countFrom == Time.NEVER || now < ownFrameEnd || now < navUntil)) {
      drawBackoff();
    }
  }

  void accessTaken() {
    slots = NO_BACKOFF;
  }

  void mediumBusy(long now, boolean frameWaits) {
    if (slots != NO_BACKOFF && now >= countFrom) {
      long elapsed = (now - countFrom) / timing.slot();
      slots = elapsed >= slots ? NO_BACKOFF : slots - (int) elapsed;
    }
    countFrom = Time.NEVER;
    if (frameWaits && slots == NO_BACKOFF) {
      drawBackoff();
    }
  }

  void mediumIdle(long now) {
    if (eifsIsDue) {
      eifsUntil = now + timing.eifs();
      eifsIsDue = false;
    }
    countFrom = Math.max(eifsUntil, Math.max(now, Math.max(ownFrameEnd, navUntil)) + timing.difs());
  }

  void transmitting(long now, long end, boolean frameWaits, boolean carrierSensed) {
    mediumBusy(now, frameWaits);
    ownFrameEnd = end;
    if (!carrierSensed) {
      mediumIdle(now);
    }
  }

  void receptionBegan(long now) {
    if (now < rtsLapsesAt) {
      navUntil = Math.max(navUntil, navIfRtsIsAnswered);
    }
  }

  /** EIFS follows a failed reception, and a good one ends it (10.3.2.3.7). */
  void receptionEnded(boolean decoded) {
    eifsIsDue = !decoded;
    if (decoded) {
      eifsUntil = 0;
    }
  }

  /** Sets the NAV from a frame for someone else. That of an RTS lapses unless a frame follows. */
  void overheard(long now, Transmission frame) {
    long until = now + frame.reserves();
    if (frame.type() == FrameType.RTS) {
      navIfRtsIsAnswered = until;
      rtsLapsesAt = Math.min(until, now + timing.unansweredRtsSpan());
      until = rtsLapsesAt;
    }
    navUntil = Math.max(navUntil, until);
  }

  boolean navIsClear(long now) {
    return now >= navUntil;
  }

  /**
   * Every attempt is followed by a backoff, in a doubled window if it is to be retried (10.3.3).
   */
  void attemptEnded(long now, boolean willRetry) {
    window =
        willRetry ? Math.min(2 * window + 1, Standard.CW_MAX) : timing.radio().standard().cwMin();
    drawBackoff();
    if (countFrom < now) {
      // After a timeout the station joins the slots that the others are already counting.
      countFrom = now + Math.floorMod(countFrom - now, timing.slot());
    }
  }

  /** Starts afresh, as after being switched on. */
  void reset(long now, boolean carrierSensed) {
    window = timing.radio().standard().cwMin();
    slots = NO_BACKOFF;
    navUntil = 0;
    rtsLapsesAt = 0;
    eifsIsDue = false;
    eifsUntil = 0;
    if (!carrierSensed) {
      mediumIdle(now);
    }
  }

  long ownFrameEnd() {
    return ownFrameEnd;
  }

  private void drawBackoff() {
    slots = random.nextInt(window + 1);
  }
}

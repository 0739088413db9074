package org.hopsim.channel.radio;

/**
 * One station's half-duplex receiver. It locks on to a signal that stands out from all others when
 * it arrives, and decodes it if it stands out to its end.
 */
public final class Receiver {
  /** What the end of a signal meant to the receiver. */
  public enum Ending {
    DECODED,
    /** A reception began and failed, which calls for EIFS. */
    GARBLED,
    /** It was only energy on the channel. */
    UNNOTICED
  }

  private static final int NOBODY = -1;

  private final double captureRatio;
  private final boolean lateCapture;
  private int signals;
  private double totalWatts;
  private long deafUntil;
  private int lockedSender = NOBODY;
  private long lockedAt;
  private long lockedUntil;
  private double lockedWatts;
  private boolean garbled;

  public Receiver(RadioSettings radio) {
    this.captureRatio = radio.propagation().captureRatio();
    this.lateCapture = radio.lateCapture();
  }

  public void copyFrom(Receiver other) {
    signals = other.signals;
    totalWatts = other.totalWatts;
    deafUntil = other.deafUntil;
    lockedSender = other.lockedSender;
    lockedAt = other.lockedAt;
    lockedUntil = other.lockedUntil;
    lockedWatts = other.lockedWatts;
    garbled = other.garbled;
  }

  public boolean sensesCarrier() {
    return signals > 0;
  }

  /** When the reception under way ends; 0 if there is none. */
  public long receivingUntil() {
    return lockedSender == NOBODY ? 0 : lockedUntil;
  }

  /** Gives up any reception, and begins none before the given time. */
  public void deafenUntil(long time) {
    deafUntil = time;
    lockedSender = NOBODY;
  }

  /** Returns whether a reception begins. */
  public boolean signalStarts(long now, long until, int sender, double watts) {
    boolean standsOut =
        signals == 0 || watts >= captureRatio * Math.max(totalWatts, Double.MIN_NORMAL);
    signals++;
    totalWatts += watts;
    if (now < deafUntil) {
      return false;
    }
    if (lockedSender != NOBODY) {
      // Until the preamble is found, neither of two signals has the advantage of being first.
      boolean together = now - lockedAt < Propagation.DETECTION_DELAY;
      if (!standsOut || !(together || lateCapture)) {
        interfere(watts, together);
        return false;
      }
    }
    if (standsOut) {
      lockedSender = sender;
      lockedAt = now;
      lockedUntil = until;
      lockedWatts = watts;
      garbled = false;
    }
    return standsOut;
  }

  public Ending signalEnds(int sender, double watts, boolean inRange) {
    signals--;
    // Starting again from zero keeps rounding errors from adding up.
    totalWatts = signals == 0 ? 0 : totalWatts - watts;
    if (sender != lockedSender) {
      return Ending.UNNOTICED;
    }
    lockedSender = NOBODY;
    return inRange && !garbled ? Ending.DECODED : Ending.GARBLED;
  }

  private void interfere(double watts, boolean beforePreamble) {
    if (lockedWatts >= captureRatio * Math.max(watts, totalWatts - lockedWatts)) {
      return;
    }
    garbled = true;
    if (beforePreamble) {
      lockedSender = NOBODY;
    }
  }
}

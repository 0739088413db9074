package org.hopsim.channel.cell;

import org.hopsim.api.Time;
import org.hopsim.channel.radio.Carrier;
import org.hopsim.channel.radio.Propagation;
import org.hopsim.channel.radio.Reach;
import org.hopsim.channel.radio.Transmission;

/**
 * A transmission spreading over a cell's stations. Each of its two edges takes one place on the
 * agenda, however many stations it reaches.
 */
final class Wave {
  private static final long RISING_RANKS = 2L << Integer.SIZE;

  /** One sender's frames on a wire and on its radio may end at a receiver together. */
  private static final long WIRE_RANKS = 1L << (Integer.SIZE - 1);

  /** The start or the end of the signal, on its way outwards. */
  static final class Edge extends Agenda.Entry {
    final Wave wave;
    final boolean rising;
    private final long origin;
    int next;

    private Edge(Wave wave, boolean rising, long rank, long origin) {
      super(rank);
      this.wave = wave;
      this.rising = rising;
      this.origin = origin;
    }

    long timeAt(int index) {
      return index >= 0 && index < wave.reach.size()
          ? origin + wave.reach.delay(index)
          : Time.NEVER;
    }
  }

  final Transmission frame;
  final Reach reach;

  /** The last moment at which its end may still be on the way to a station. */
  final long onAirUntil;

  /** The first that a station notices of it. Without contention, that is its end. */
  final Edge start;

  final Edge end;

  /** Whether it has been considered for telling other cells. */
  boolean announced;

  /** Whether it has turned out not to happen. */
  boolean withdrawn;

  Wave(Transmission frame, Reach reach, long onAirUntil) {
    this.onAirUntil = onAirUntil;
    this.frame = frame;
    this.reach = reach;
    long endRank = (frame.carrier() == Carrier.WIRE ? WIRE_RANKS : 0) + frame.sender();
    this.end = new Edge(this, false, endRank, frame.end());
    this.start =
        frame.carrier() != Carrier.DCF
            ? end
            : new Edge(
                this,
                true,
                RISING_RANKS + frame.sender(),
                frame.start() + Propagation.DETECTION_DELAY);
  }
}

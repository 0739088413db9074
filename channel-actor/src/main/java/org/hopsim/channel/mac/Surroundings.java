package org.hopsim.channel.mac;

import org.hopsim.channel.link.Coverage;
import org.hopsim.channel.mobility.Trajectory;
import org.hopsim.channel.radio.Transmission;

/** All that a station acts on, or asks of, outside itself. */
public interface Surroundings {
  void transmit(Transmission transmission);

  void indicate(int station, Indication indication);

  /** Tells a router how its packet has ended; of success only if it asked. */
  default void report(int station, long now, Indication.Kind kind, Handoff handoff) {
    if (kind != Indication.Kind.SENT || handoff.receipt()) {
      indicate(station, Indication.about(now, kind, handoff));
    }
  }

  /** A frame meant for a station that is on and in range has ended there. Only for tracing. */
  default void arrived(long now, int station, Transmission frame, boolean decoded) {}

  Trajectory trajectory(int station);

  Coverage coverage();
}

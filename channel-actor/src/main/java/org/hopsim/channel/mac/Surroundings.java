package org.hopsim.channel.mac;

import org.hopsim.channel.mobility.Trajectory;
import org.hopsim.channel.radio.Transmission;

/** All that a station acts on, or asks of, outside itself. */
public interface Surroundings {
  void transmit(Transmission transmission);

  void indicate(int station, Indication indication);

  Trajectory trajectory(int station);
}

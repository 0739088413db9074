package org.hopsim.channel.cell;

import java.util.List;
import org.hopsim.channel.mobility.Trajectory;
import org.hopsim.channel.radio.Propagation;
import org.hopsim.channel.radio.RadioSettings;
import org.hopsim.channel.radio.Transmission;

/** What every cell needs to know of the scenario. */
public record ChannelSetup(
    long seed, long hostLatency, RadioSettings radio, List<Trajectory> trajectories) {
  public int nodes() {
    return trajectories.size();
  }

  /** Whether the end of a frame may still be on its way to a station. */
  public boolean isOnAir(Transmission frame, long time) {
    return frame.end() + Propagation.delay(radio.propagation().farthestSensed()) >= time;
  }
}

package org.hopsim.channel.cell;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.hopsim.channel.link.Coverage;
import org.hopsim.channel.link.LinkPlan;
import org.hopsim.channel.mobility.Trajectory;
import org.hopsim.channel.radio.Carrier;
import org.hopsim.channel.radio.Propagation;
import org.hopsim.channel.radio.RadioSettings;
import org.hopsim.channel.radio.Transmission;

/** What every cell needs to know of the scenario. */
public record ChannelSetup(
    long seed,
    long hostLatency,
    RadioSettings radio,
    List<Trajectory> trajectories,
    LinkPlan links) {

  public Coverage coverage() {
    return new Coverage(seed, radio, trajectories, links);
  }

  public int nodes() {
    return trajectories.size();
  }

  /** Whether the end of a frame may still be on its way to a station. */
  public boolean isOnAir(Transmission frame, long time) {
    return onAirUntil(frame) >= time;
  }

  long onAirUntil(Transmission frame) {
    long delay =
        frame.carrier() == Carrier.WIRE
            ? requireNonNull(links.between(frame.sender(), frame.receiver())).delay()
            : Propagation.delay(radio.propagation().farthestSensed());
    return frame.end() + delay;
  }
}

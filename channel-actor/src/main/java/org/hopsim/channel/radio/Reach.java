package org.hopsim.channel.radio;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The stations that sense a transmission, nearest first. Distances are taken as it starts. */
public final class Reach {
  private final int[] stations;
  private final int[] delays;
  private final double[] watts;
  private final int inRange;

  /** Null without shadowing, where the first {@code inRange} stations can decode the frame. */
  private final boolean @Nullable [] decodable;

  /** Takes the first {@code count} stations, whose squared distances must be in rising order. */
  Reach(int[] sorted, double[] squaredDistances, int count, Propagation propagation) {
    stations = Arrays.copyOf(sorted, count);
    delays = new int[count];
    watts = new double[count];
    double squaredRange = propagation.range() * propagation.range();
    int near = 0;
    for (int i = 0; i < count; i++) {
      double distance = Math.sqrt(squaredDistances[i]);
      delays[i] = Propagation.delay(distance);
      watts[i] = propagation.wattsAt(distance);
      near += squaredDistances[i] <= squaredRange ? 1 : 0;
    }
    inRange = near;
    decodable = null;
  }

  private Reach(int[] stations, int[] delays, double[] watts, double leastDecodableWatts) {
    this.stations = stations;
    this.delays = delays;
    this.watts = watts;
    inRange = 0;
    decodable = new boolean[watts.length];
    for (int i = 0; i < watts.length; i++) {
      decodable[i] = watts[i] >= leastDecodableWatts;
    }
  }

  /** Those of the stations that sense a frame once each link has its shadowing. */
  Reach shadowed(ShadowDraws draws, int sender, long time, Propagation propagation) {
    double leastSensedWatts = propagation.wattsAt(propagation.carrierSenseRange());
    int[] sensing = new int[size()];
    int[] theirDelays = new int[size()];
    double[] theirWatts = new double[size()];
    int count = 0;
    for (int i = 0; i < size(); i++) {
      theirWatts[count] = watts[i] * draws.gain(sender, stations[i], time);
      if (theirWatts[count] >= leastSensedWatts) {
        sensing[count] = stations[i];
        theirDelays[count++] = delays[i];
      }
    }
    return new Reach(
        Arrays.copyOf(sensing, count),
        Arrays.copyOf(theirDelays, count),
        Arrays.copyOf(theirWatts, count),
        propagation.wattsAt(propagation.range()));
  }

  public int size() {
    return stations.length;
  }

  public int station(int index) {
    return stations[index];
  }

  public int delay(int index) {
    return delays[index];
  }

  public double watts(int index) {
    return watts[index];
  }

  /** Whether that station gets the frame strongly enough to decode it. */
  public boolean isInRange(int index) {
    return decodable == null ? index < inRange : decodable[index];
  }
}

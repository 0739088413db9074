package org.hopsim.channel.radio;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** The stations that sense a transmission, nearest first. Distances are taken as it starts. */
public final class Reach {
  /** Collects stations, nearest first. */
  public static final class Builder {
    private final IntArrayList stations = new IntArrayList();
    private final LongArrayList delays = new LongArrayList();
    private final DoubleArrayList watts = new DoubleArrayList();
    private final BitSet decodable = new BitSet();

    public Builder add(int station, long delay, double strength, boolean canDecode) {
      decodable.set(stations.size(), canDecode);
      stations.add(station);
      delays.add(delay);
      watts.add(strength);

      return this;
    }

    public Reach build() {
      return new Reach(
          stations.toIntArray(), delays.toLongArray(), watts.toDoubleArray(), decodable);
    }
  }

  private final int[] stations;
  private final long[] delays;
  private final double[] watts;
  private final int inRange;

  /** Null where just the first {@code inRange} stations can decode the frame. */
  private final @Nullable BitSet decodable;

  /** Takes the first {@code count} stations, whose squared distances must be in rising order. */
  Reach(int[] sorted, double[] squaredDistances, int count, Propagation propagation) {
    stations = Arrays.copyOf(sorted, count);
    delays = new long[count];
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

  private Reach(int[] stations, long[] delays, double[] watts, BitSet decodable) {
    this.stations = stations;
    this.delays = delays;
    this.watts = watts;
    inRange = 0;
    this.decodable = decodable;
  }

  /** Those of the stations that sense a frame once each link has its shadowing. */
  Reach shadowed(ShadowDraws draws, int sender, long time, Propagation propagation) {
    double leastSensedWatts = propagation.wattsAt(propagation.carrierSenseRange());
    double leastDecodableWatts = propagation.wattsAt(propagation.range());
    Builder sensing = new Builder();
    for (int i = 0; i < size(); i++) {
      double strength = watts[i] * draws.gain(sender, stations[i], time);
      if (strength >= leastSensedWatts) {
        sensing.add(stations[i], delays[i], strength, strength >= leastDecodableWatts);
      }
    }
    return sensing.build();
  }

  public int size() {
    return stations.length;
  }

  public int station(int index) {
    return stations[index];
  }

  public long delay(int index) {
    return delays[index];
  }

  public double watts(int index) {
    return watts[index];
  }

  /** Whether that station gets the frame strongly enough to decode it. */
  public boolean isInRange(int index) {
    return decodable == null ? index < inRange : decodable.get(index);
  }
}

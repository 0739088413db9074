package org.hopsim.channel.radio;

import java.util.Arrays;

/** The stations that sense a transmission, nearest first. Distances are taken as it starts. */
public final class Reach {
  private final int[] stations;
  private final int[] delays;
  private final double[] watts;
  private final int inRange;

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

  /** Whether that station is near enough to decode the frame. */
  public boolean isInRange(int index) {
    return index < inRange;
  }
}

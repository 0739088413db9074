package org.hopsim.channel.mobility;

/**
 * Straight movement at constant velocity, from (x, y) at {@code start} until just before {@code
 * end}. Velocities are in metres per second.
 */
public record Leg(long start, long end, double x, double y, double vx, double vy) {
  public boolean covers(long time) {
    return start <= time && time < end;
  }

  public boolean moves() {
    return vx != 0 || vy != 0;
  }

  public double xAt(long time) {
    return x + vx * elapsed(time);
  }

  public double yAt(long time) {
    return y + vy * elapsed(time);
  }

  private double elapsed(long time) {
    return (time - start) * 1e-9;
  }
}

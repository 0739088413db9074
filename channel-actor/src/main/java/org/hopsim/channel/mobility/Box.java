package org.hopsim.channel.mobility;

/** A rectangle in metres, edges included. */
public record Box(double minX, double minY, double maxX, double maxY) {
  public static final Box EMPTY =
      new Box(
          Double.POSITIVE_INFINITY,
          Double.POSITIVE_INFINITY,
          Double.NEGATIVE_INFINITY,
          Double.NEGATIVE_INFINITY);

  public Box including(double x, double y) {
    return including(new Box(x, y, x, y));
  }

  public Box including(Box other) {
    return new Box(
        Math.min(minX, other.minX),
        Math.min(minY, other.minY),
        Math.max(maxX, other.maxX),
        Math.max(maxY, other.maxY));
  }

  public double width() {
    return maxX - minX;
  }

  public double height() {
    return maxY - minY;
  }

  /** Whether some point of this box lies within the distance of some point of the other. */
  public boolean isWithin(double distance, Box other) {
    double dx = Math.max(0, Math.max(minX - other.maxX, other.minX - maxX));
    double dy = Math.max(0, Math.max(minY - other.maxY, other.minY - maxY));
    return dx * dx + dy * dy <= distance * distance;
  }
}

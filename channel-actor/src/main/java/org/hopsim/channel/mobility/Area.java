package org.hopsim.channel.mobility;

import org.hopsim.api.RandomStream;

/** The rectangle from (0, 0) to (width, height), in metres. */
public record Area(double width, double height) {
  public Point randomPoint(RandomStream random) {
    return new Point(random.nextDouble(0, width), random.nextDouble(0, height));
  }

  public boolean contains(Point point) {
    return point.x() >= 0 && point.x() <= width && point.y() >= 0 && point.y() <= height;
  }

  /** Where a straight move to (x, y) ends if it bounces off the walls. */
  public Point reflect(double x, double y) {
    return new Point(fold(x, width), fold(y, height));
  }

  private static double fold(double coordinate, double length) {
    double phase = Math.abs(coordinate) % (2 * length);
    return phase <= length ? phase : 2 * length - phase;
  }
}

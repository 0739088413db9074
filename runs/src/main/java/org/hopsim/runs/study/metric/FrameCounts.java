package org.hopsim.runs.study.metric;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Counts frames by where their senders are, relative to one node: in squares, and in rings. */
public final class FrameCounts {
  /** Along each side of the map. */
  public static final int SQUARES = 56;

  /** The metrics of the ring inside the range, the one outside it, and the next one out. */
  public static final List<String> RINGS =
      List.of("frames_inside_range", "frames_outside_range", "frames_further_out");

  public static final String UNIT = "frames/ha";

  private static final double HECTARE = 10_000;

  private final double radius;
  private final double range;
  private final double ringWidth;
  private final long[] squares = new long[SQUARES * SQUARES];
  private final long[] rings = new long[RINGS.size()];

  /** All in metres. A ring must not be wider than the range. */
  public FrameCounts(double radius, double range, double ringWidth) {
    this.radius = radius;
    this.range = range;
    this.ringWidth = ringWidth;
  }

  public double radius() {
    return radius;
  }

  public double range() {
    return range;
  }

  public void add(double x, double y) {
    if (Math.abs(x) < radius && Math.abs(y) < radius) {
      squares[indexOf(y) * SQUARES + indexOf(x)]++;
    }
    double ring = Math.ceil((Math.sqrt(x * x + y * y) - range) / ringWidth);
    if (ring >= 0 && ring < rings.length) {
      rings[(int) ring]++;
    }
  }

  /** Frames per hectare. Columns and rows count from the lowest x and y. */
  public double density(int column, int row) {
    return squares[row * SQUARES + column] * HECTARE / (side() * side());
  }

  /** Frames per hectare, by the name of the ring's metric. */
  public Map<String, Double> ringDensities() {
    Map<String, Double> densities = new TreeMap<>();
    for (int ring = 0; ring < rings.length; ring++) {
      double middle = range + (ring - 0.5) * ringWidth;
      densities.put(RINGS.get(ring), rings[ring] * HECTARE / (2 * Math.PI * middle * ringWidth));
    }
    return densities;
  }

  private double side() {
    return 2 * radius / SQUARES;
  }

  private int indexOf(double coordinate) {
    return Math.min(SQUARES - 1, (int) ((coordinate + radius) / side()));
  }
}

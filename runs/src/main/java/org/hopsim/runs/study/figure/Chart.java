package org.hopsim.runs.study.figure;

import java.util.List;
import java.util.stream.Stream;
import org.hopsim.api.Range;
import org.hopsim.runs.study.data.Estimate;

/**
 * What a figure shows, ready to draw.
 *
 * @param categories the names under the bars; none for curves over a number
 * @param range the ends of the y axis, if they are fixed
 */
record Chart(
    String title,
    Chart.Label x,
    Chart.Label y,
    List<String> categories,
    List<Double> range,
    List<Chart.Series> series,
    List<Chart.Strip> strips) {
  /** An axis's words and kind. */
  record Label(String text, boolean logarithmic) {}

  /** A curve, or a bar in each category. Its style number picks its colour, marker and dashes. */
  record Series(String name, int style, List<Mark> marks) {}

  /** With categories, x is the index of one. The mean is NaN where there is none. */
  record Mark(double x, String place, Estimate y) {}

  /** A row above the plot, in which some spans of x are filled. */
  record Strip(String name, int style, List<Range<Double>> spans) {}

  boolean hasBars() {
    return !categories.isEmpty();
  }

  Stream<Mark> marks() {
    return series.stream().flatMap(one -> one.marks().stream());
  }
}

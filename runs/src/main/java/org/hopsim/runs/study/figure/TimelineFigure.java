package org.hopsim.runs.study.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hopsim.api.Range;
import org.hopsim.api.Time;
import org.hopsim.runs.study.data.Estimate;
import org.hopsim.runs.study.design.Point;
import org.hopsim.runs.study.design.TimelineRequest;
import org.hopsim.runs.study.metric.TableSamples;

/** Draws a timeline from the first repetition of each of its points. */
public final class TimelineFigure {
  private TimelineFigure() {}

  public static String svg(TimelineRequest request, Map<Point, TableSamples> runs) {
    List<Point> points = List.copyOf(runs.keySet());
    List<TableSamples> samples = List.copyOf(runs.values());
    List<Chart.Series> series = new ArrayList<>();
    for (int column = 0; column < request.columns().size(); column++) {
      List<double[]> curves = curvesOf(samples, column);
      String heading = request.columns().get(column);
      boolean last = column == request.columns().size() - 1;
      // The last column's curves look like their points' marks.
      int firstStyle = last ? 0 : points.size() + series.size();
      if (curves.size() > 1 && curves.stream().allMatch(one -> Arrays.equals(one, curves.get(0)))) {
        series.add(curve(request, heading, firstStyle, curves.get(0)));
        continue;
      }
      for (int i = 0; i < curves.size(); i++) {
        String name =
            nameOf(points.get(i), points) + (request.columns().size() > 1 ? ": " + heading : "");
        series.add(curve(request, name, firstStyle + i, curves.get(i)));
      }
    }
    List<Chart.Strip> strips = new ArrayList<>();
    for (int i = 0; i < points.size() && request.mark().isPresent(); i++) {
      strips.add(
          new Chart.Strip(
              nameOf(points.get(i), points) + ": " + request.mark().get().value(),
              i,
              spans(request, samples.get(i).marked())));
    }
    return new SvgChart(
            new Chart(
                request.title(),
                new Chart.Label("Time (s)", false),
                new Chart.Label(request.yLabel(), false),
                List.of(),
                List.of(),
                series,
                strips))
        .render();
  }

  private static List<double[]> curvesOf(List<TableSamples> samples, int column) {
    return samples.stream().map(run -> run.curves().get(column)).toList();
  }

  /** By its variant, and whatever else tells it from the others. */
  private static String nameOf(Point point, List<Point> all) {
    StringBuilder name = new StringBuilder(point.variant());
    point
        .values()
        .forEach(
            (axis, value) -> {
              if (all.stream().anyMatch(other -> !other.on(axis).equals(value))) {
                name.append(", ").append(axis).append(' ').append(value);
              }
            });
    return name.toString();
  }

  private static Chart.Series curve(
      TimelineRequest request, String name, int style, double[] values) {
    return new Chart.Series(
        name,
        style,
        IntStream.range(0, values.length)
            .mapToObj(
                i ->
                    new Chart.Mark(
                        secondsAt(request, i),
                        Time.format((i + 1) * request.interval()),
                        Estimate.of(values[i])))
            .toList());
  }

  /** Each sample stands for half an interval on either side. */
  private static List<Range<Double>> spans(TimelineRequest request, BitSet marked) {
    List<Range<Double>> spans = new ArrayList<>();
    int from = marked.nextSetBit(0);
    while (from >= 0) {
      int end = marked.nextClearBit(from);
      spans.add(new Range<>(secondsAt(request, from - 0.5), secondsAt(request, end - 0.5)));
      from = marked.nextSetBit(end);
    }
    return spans;
  }

  private static double secondsAt(TimelineRequest request, double sample) {
    return (sample + 1) * Time.toSeconds(request.interval());
  }
}

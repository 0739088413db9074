package org.hopsim.runs.study.data;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.hopsim.runs.study.design.Point;
import org.hopsim.runs.study.metric.Metric;

/** The runs of a study, by point and then by repetition. */
public final class Results {
  private final List<Row> rows;
  private final Map<Point, List<Row>> byPoint = new LinkedHashMap<>();
  private final Set<String> measured = new TreeSet<>();

  public Results(List<Row> rows) {
    this.rows = rows;
    for (Row row : rows) {
      byPoint.computeIfAbsent(row.point(), point -> new ArrayList<>()).add(row);
      measured.addAll(row.result().measurements().keySet());
    }
  }

  public List<Row> rows() {
    return rows;
  }

  public List<Row> failures() {
    return rows.stream().filter(Row::failed).toList();
  }

  public List<Point> points() {
    return List.copyOf(byPoint.keySet());
  }

  /** The names of the measurements that any run has. */
  public Set<String> measured() {
    return measured;
  }

  public boolean has(Point point) {
    return byPoint.containsKey(point);
  }

  public long failuresAt(Point point) {
    return rowsAt(point).stream().filter(Row::failed).count();
  }

  /**
   * For each repetition, the mean over some points of one experiment. Runs that share a seed are
   * not independent, so together they make one value; it is NaN if any of them has none.
   */
  public double[] byRepetition(Metric metric, List<Point> points) {
    return IntStream.range(0, rowsAt(points.get(0)).size())
        .mapToDouble(
            k ->
                points.stream().mapToDouble(point -> rowsAt(point).get(k).value(metric)).sum()
                    / points.size())
        .toArray();
  }

  /** There is no mean where a run failed: the others may be just the easy ones. */
  public Estimate estimate(Metric metric, List<Point> points) {
    Estimate estimate = Estimate.of(byRepetition(metric, points));
    return points.stream().anyMatch(point -> failuresAt(point) > 0)
        ? new Estimate(estimate.n(), Double.NaN, Double.NaN, Double.NaN)
        : estimate;
  }

  private List<Row> rowsAt(Point point) {
    return byPoint.getOrDefault(point, List.of());
  }
}

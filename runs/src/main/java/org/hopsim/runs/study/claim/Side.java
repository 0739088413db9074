package org.hopsim.runs.study.claim;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hopsim.runs.study.data.Pairs;
import org.hopsim.runs.study.data.Results;
import org.hopsim.runs.study.design.Point;
import org.hopsim.runs.study.metric.Metric;

/** One metric over some points of the study as its file declares it. */
record Side(String label, Metric metric, List<Point> points) {
  /** Why the results cannot speak for it, if so. */
  Optional<String> obstacle(Results results, Set<String> neverCounted) {
    for (Point point : points) {
      if (!results.has(point)) {
        return Optional.of("no runs of " + point.inWords());
      }
      if (results.failuresAt(point) > 0) {
        return Optional.of("a run of " + point.inWords() + " failed");
      }
    }
    return metric.inputs().stream()
        .filter(neverCounted::contains)
        .findFirst()
        .map(name -> "no run counted " + name);
  }

  double[] sample(Results results) {
    return results.byRepetition(metric, points);
  }

  Pairs against(Side other, Results results) {
    return new Pairs(sample(results), other.sample(results));
  }
}

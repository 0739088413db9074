package org.hopsim.runs.study.claim;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hopsim.runs.study.data.Pairs;
import org.hopsim.runs.study.data.Results;
import org.hopsim.runs.study.design.Point;
import org.hopsim.runs.study.metric.Metric;
import org.jspecify.annotations.Nullable;

/**
 * One metric over some points of the study as its file declares it.
 *
 * @param less a side to subtract in each repetition, so that gains can be compared; or null
 */
record Side(String label, Metric metric, List<Point> points, @Nullable Side less) {
  /** Why the results cannot speak for it, if so. */
  Optional<String> obstacle(Results results, Set<String> neverCounted) {
    for (Point point :
        Stream.concat(
                points.stream(), Stream.ofNullable(less).flatMap(side -> side.points.stream()))
            .toList()) {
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
    double[] own = results.byRepetition(metric, points);
    if (less == null) {
      return own;
    }
    double[] other = less.sample(results);
    return IntStream.range(0, own.length).mapToDouble(k -> own[k] - other[k]).toArray();
  }

  Pairs against(Side other, Results results) {
    return new Pairs(sample(results), other.sample(results));
  }
}

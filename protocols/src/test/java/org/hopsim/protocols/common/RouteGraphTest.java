package org.hopsim.protocols.common;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hopsim.api.Route;
import org.hopsim.protocols.wire.MetricCode;

class RouteGraphTest {
  private static final Comparator<Route> RANK =
      Comparator.comparingLong(Route::metric)
          .thenComparingInt(Route::hops)
          .thenComparingInt(Route::nextHop);

  /** Questions come at random, so the tree is met in every state of decay. */
  @Property(tries = 80, seed = "19")
  void agreesWithBellmanFordAfterAnyChanges(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int size = random.nextInt(2, 30);
    int source = random.nextInt(size);
    int maxMetric = List.of(1, 3, MetricCode.MAXIMUM_METRIC).get(random.nextInt(3));
    int[][] metric = new int[size][size];
    RouteGraph graph = new RouteGraph(source, size);
    for (int question = 0; question < 150; question++) {
      for (int changes = random.nextInt(50) == 0 ? 300 : random.nextInt(4);
          changes > 0;
          changes--) {
        int from = random.nextInt(size);
        for (int to = 0; to < size; to++) {
          if (random.nextInt(3) == 0) {
            metric[from][to] = random.nextInt(size) < 3 ? 1 + random.nextInt(maxMetric) : 0;
          }
        }
        graph.setLinks(from, adjacency(metric[from]));
      }
      int destination = random.nextInt(size);

      assertThat(graph.route(destination)).isEqualTo(bellmanFord(metric, source).get(destination));
    }
  }

  private static Map<Integer, Route> bellmanFord(int[][] metric, int source) {
    Map<Integer, Route> best = new HashMap<>();
    Map<Integer, Route> before;
    do {
      before = new HashMap<>(best);
      for (int to = 0; to < metric.length; to++) {
        List<Route> offers = new ArrayList<>();
        if (metric[source][to] > 0) {
          offers.add(new Route(to, 1, metric[source][to]));
        }
        for (Map.Entry<Integer, Route> via : before.entrySet()) {
          Route path = via.getValue();
          int last = metric[via.getKey()][to];
          if (last > 0) {
            offers.add(new Route(path.nextHop(), path.hops() + 1, path.metric() + last));
          }
        }
        if (to != source && !offers.isEmpty()) {
          best.put(to, Collections.min(offers, RANK));
        }
      }
    } while (!best.equals(before));
    return best;
  }

  private static Adjacency adjacency(int[] metrics) {
    Adjacency.Builder links = new Adjacency.Builder();
    IntStream.range(0, metrics.length)
        .filter(to -> metrics[to] > 0)
        .forEach(to -> links.add(to, metrics[to]));
    return links.build();
  }
}

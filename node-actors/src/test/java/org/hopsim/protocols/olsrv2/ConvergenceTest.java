package org.hopsim.protocols.olsrv2;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hopsim.api.Route;
import org.hopsim.protocols.nhdp.LinkReport;
import org.hopsim.testkit.TestNetwork;

/** On any static graph, OLSRv2 ends with shortest paths and with MPRs that cover two hops. */
class ConvergenceTest {
  private static final int FAR = 1_000_000;

  /** Under these settings a signal of -50 - m dBm gives the metric m. */
  private static final String METRIC_BY_SIGNAL =
      "link-metric { source = signal, strong-signal = -51dBm, weak-signal = -59dBm, weak-metric = 9 }";

  @Property(tries = 25, seed = "7181")
  void routesHaveTheFewestHops(@ForAll long seed) {
    int[][] metric = randomGraph(seed, 1);
    assertShortestPaths(settle("", metric, seed), metric);
  }

  @Property(tries = 25, seed = "7181")
  void routesHaveTheLeastMetricWhereDirectionsDiffer(@ForAll long seed) {
    int[][] metric = randomGraph(seed, 9);
    assertShortestPaths(settle(METRIC_BY_SIGNAL, metric, seed), metric);
  }

  @Property(tries = 10, seed = "7181")
  void periodicMessagesAloneConverge(@ForAll long seed) {
    int[][] metric = randomGraph(seed, 1);
    assertShortestPaths(
        settle("triggered-hellos = off, triggered-tcs = off", metric, seed), metric);
  }

  @Property(tries = 15, seed = "7181")
  void routesFollowWhenAllLinksChange(@ForAll long seed) {
    int[][] before = randomGraph(seed, 9);
    int[][] after = randomGraph(before.length, new SplittableRandom(seed + 1), 9);
    TestNetwork net = settle(METRIC_BY_SIGNAL, before, seed);
    connect(net, after);
    assertShortestPaths(net.advance(Networks.SETTLING_TIME), after);
  }

  @Property(tries = 20, seed = "7181")
  void bothMprSetsCoverEveryTwoHopNeighbour(@ForAll long seed) {
    int[][] metric = randomGraph(seed, 9);
    TestNetwork net = settle(METRIC_BY_SIGNAL, metric, seed);
    for (int self = 0; self < metric.length; self++) {
      List<LinkReport> reports = Networks.nextHello(net, "" + self).message().reports();
      List<Integer> neighbours = symmetricNeighbours(metric, self);
      Set<Integer> twoHop = new HashSet<>();
      neighbours.forEach(neighbour -> twoHop.addAll(symmetricNeighbours(metric, neighbour)));
      twoHop.removeAll(neighbours);
      twoHop.remove(self);
      assertThat(behind(reports, LinkReport::floodingMpr, metric).containsAll(twoHop)).isTrue();
      assertThat(behind(reports, LinkReport::routingMpr, metric).containsAll(twoHop)).isTrue();
    }
  }

  private static Set<Integer> behind(
      List<LinkReport> reports, Predicate<LinkReport> isMpr, int[][] metric) {
    return reports.stream()
        .filter(isMpr)
        .flatMap(mpr -> symmetricNeighbours(metric, mpr.router()).stream())
        .collect(Collectors.toSet());
  }

  private static void assertShortestPaths(TestNetwork net, int[][] metric) {
    int[][] distance = floydWarshall(metric);
    for (int from = 0; from < metric.length; from++) {
      for (int to = 0; to < metric.length; to++) {
        Route route = net.route("" + from, "" + to);
        if (from == to || distance[from][to] == FAR) {
          assertThat(route).as("%d to %d", from, to).isNull();
        } else {
          assertThat(route).as("%d to %d", from, to).isNotNull();
          int next = requireNonNull(route).nextHop();
          assertThat(route.metric()).as("%d to %d", from, to).isEqualTo(distance[from][to]);
          assertThat(symmetricNeighbours(metric, from)).contains(next);
          assertThat(metric[from][next] + distance[next][to]).isEqualTo(distance[from][to]);
        }
      }
    }
  }

  private static int[][] floydWarshall(int[][] metric) {
    int size = metric.length;
    int[][] distance = new int[size][size];
    for (int from = 0; from < size; from++) {
      Arrays.fill(distance[from], FAR);
      distance[from][from] = 0;
      for (int to : symmetricNeighbours(metric, from)) {
        distance[from][to] = metric[from][to];
      }
    }
    for (int via = 0; via < size; via++) {
      for (int[] row : distance) {
        for (int to = 0; to < size; to++) {
          row[to] = Math.min(row[to], row[via] + distance[via][to]);
        }
      }
    }
    return distance;
  }

  private static List<Integer> symmetricNeighbours(int[][] metric, int router) {
    return IntStream.range(0, metric.length)
        .filter(other -> metric[router][other] > 0 && metric[other][router] > 0)
        .boxed()
        .toList();
  }

  private static int[][] randomGraph(long seed, int maxMetric) {
    SplittableRandom random = new SplittableRandom(seed);
    return randomGraph(random.nextInt(5, 17), random, maxMetric);
  }

  /** Metrics by sender and receiver; 0 is no link. One link in ten works only one way. */
  private static int[][] randomGraph(int size, SplittableRandom random, int maxMetric) {
    double density = random.nextDouble(2, 5) / size;
    int[][] metric = new int[size][size];
    for (int one = 0; one < size; one++) {
      for (int other = 0; other < one; other++) {
        if (random.nextDouble() < density) {
          metric[one][other] = 1 + random.nextInt(maxMetric);
          metric[other][one] = random.nextInt(10) == 0 ? 0 : 1 + random.nextInt(maxMetric);
        }
      }
    }
    return metric;
  }

  private static TestNetwork settle(String settings, int[][] metric, long seed) {
    TestNetwork net = Networks.olsrv2(settings).seed(seed).routers(metric.length);
    connect(net, metric);
    return net.advance(Networks.SETTLING_TIME);
  }

  private static void connect(TestNetwork net, int[][] metric) {
    for (int from = 0; from < metric.length; from++) {
      for (int to = 0; to < metric.length; to++) {
        double dbm = metric[from][to] == 0 ? Double.NEGATIVE_INFINITY : -50 - metric[from][to];
        net.linkOneWay("" + from, "" + to, dbm);
      }
    }
  }
}

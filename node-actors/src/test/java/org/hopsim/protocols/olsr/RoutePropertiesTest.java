package org.hopsim.protocols.olsr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hopsim.api.Time.millis;
import static org.hopsim.protocols.olsr.Networks.apart;
import static org.hopsim.protocols.olsr.Networks.olsr;
import static org.hopsim.protocols.olsr.Networks.rows;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.hopsim.testkit.TestNetwork;
import org.junit.jupiter.api.Test;

/**
 * Routers that move fast, so that their tables are stale and disagree. A test network has no
 * contention, so with one seed the tables are the same whatever the zone.
 */
class RoutePropertiesTest {
  private static final int ROUTERS = 14;
  private static final int STEPS = 12;
  private static final String SETTINGS =
      "olsr.willingness.routers = [{ name = 3, level = never }, { name = 5, level = high }]\n";

  @Property(tries = 10, seed = "1")
  void atTheFullRangeTheRoutesAreStandardOlsrs(@ForAll long seed) {
    assertThat(history(seed, "zone { mode = buffer, threshold = 250m }", 3))
        .isEqualTo(history(seed, "", 3));
  }

  @Property(tries = 20, seed = "2")
  void atAnyThresholdTheSameDestinationsAreReachable(
      @ForAll long seed, @ForAll @IntRange(min = 60, max = 230) int threshold) {
    String zone = "zone { mode = buffer, threshold = " + threshold + "m }";

    assertThat(history(seed, zone, 1)).isEqualTo(history(seed, "", 1));
  }

  @Test
  void aZoneDoesChangeTheRoutesOfTheseNetworks() {
    assertThat(history(1, "zone { mode = buffer, threshold = 180m }", 3))
        .isNotEqualTo(history(1, "", 3));
  }

  @Property(tries = 5, seed = "3")
  void theRoutesAreThoseOfTheRfcsProcedure(@ForAll long seed) {
    move(
        seed,
        "",
        (net, router) -> {
          Map<String, Map<String, Integer>> distancesByNextHop = new TreeMap<>();
          Map<String, Integer> shortest = new TreeMap<>();
          for (List<String> neighbour : net.table(router, "neighbours")) {
            Map<String, Integer> distances = distancesThrough(net, router, neighbour);
            distancesByNextHop.put(neighbour.get(0), distances);
            distances.forEach((to, hops) -> shortest.merge(to, hops, Math::min));
          }
          List<List<String>> routes = net.table(router, "routes");
          assertThat(routes).hasSize(shortest.size());
          for (List<String> route : routes) {
            Integer hops = Integer.valueOf(route.get(2));
            assertThat(shortest).containsEntry(route.get(0), hops);
            assertThat(distancesByNextHop.get(route.get(1))).containsEntry(route.get(0), hops);
          }
        });
  }

  /** RFC 3626 section 10, step by step, from the tables as text and for one first hop. */
  private static Map<String, Integer> distancesThrough(
      TestNetwork net, String router, List<String> neighbour) {
    Map<String, Integer> distances = new TreeMap<>(Map.of(neighbour.get(0), 1));
    Set<String> near = new TreeSet<>(rows(net, router, "neighbours", 1));
    near.add(router);
    for (List<String> tuple : net.table(router, "two-hop")) {
      if (tuple.get(1).equals(neighbour.get(0))
          && !neighbour.get(4).equals("0")
          && !near.contains(tuple.get(0))) {
        distances.put(tuple.get(0), 2);
      }
    }
    List<List<String>> topology = net.table(router, "topology");
    for (int h = 2; distances.containsValue(h); h++) {
      for (List<String> tuple : topology) {
        if (distances.getOrDefault(tuple.get(0), 0) == h && !near.contains(tuple.get(1))) {
          distances.putIfAbsent(tuple.get(1), h + 1);
        }
      }
    }
    return distances;
  }

  /** The first so many columns of every router's routes, after every step. */
  private static List<List<String>> history(long seed, String zone, int columns) {
    List<List<String>> history = new ArrayList<>();
    move(seed, zone, (net, router) -> history.add(rows(net, router, "routes", columns)));
    assertThat(history).anyMatch(routes -> routes.size() > 3);
    return history;
  }

  private static void move(long seed, String zone, BiConsumer<TestNetwork, String> look) {
    Random random = new Random(seed);
    TestNetwork net = olsr(SETTINGS + zone).seed(seed).routers(ROUTERS);
    double[] x = random.doubles(ROUTERS, 0, 900).toArray();
    double[] y = random.doubles(ROUTERS, 0, 300).toArray();
    for (int step = 0; step < STEPS; step++) {
      for (int one = 0; one < ROUTERS; one++) {
        x[one] += random.nextDouble(-70, 70);
        y[one] += random.nextDouble(-40, 40);
        for (int other = 0; other < one; other++) {
          apart(net, "" + one, "" + other, Math.hypot(x[one] - x[other], y[one] - y[other]));
        }
      }
      net.advance(millis(2300));
      IntStream.range(0, ROUTERS).forEach(router -> look.accept(net, "" + router));
    }
  }
}

package org.hopsim.protocols.common;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hopsim.protocols.common.NeighbourGraph.WILL_ALWAYS;
import static org.hopsim.protocols.common.NeighbourGraph.WILL_NEVER;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NeighbourGraphTest {
  private static final int X = 20;
  private static final int Y = 21;
  private static final int Z = 22;
  private static final int ROUTERS = 23;
  private static final int UNDEFINED = Integer.MAX_VALUE;

  private record Neighbour(int router, int willingness, int metric, Map<Integer, Integer> behind) {}

  /** X is reached by A or B, and Y by A alone. */
  @ParameterizedTest
  @CsvSource({"1, 2", "2, 1"})
  void theSoleWayToOneRouterAlsoServesTheOther(int a, int b) {
    assertThat(select(List.of(plain(a, 7, X, Y), plain(b, 7, X)))).containsExactly(a);
    assertThat(select(List.of(plain(b, 7, X), plain(a, 7, Y, X)))).containsExactly(a);
  }

  @Test
  void willingnessCountsBeforeCoverage() {
    assertThat(select(List.of(plain(1, 7, X, Y), plain(2, 8, X), plain(3, 8, Y))))
        .containsExactly(2, 3);
  }

  @Test
  void coverageCountsBeforeTheRouterNumber() {
    assertThat(select(List.of(plain(1, 7, X), plain(2, 7, Y, Z), plain(3, 7, X, Y, Z))))
        .containsExactly(3);
  }

  @Test
  void aNeighbourIsRelayedToOnlyIfThatIsShorter() {
    Neighbour relay = plain(1, 7, 2);

    assertThat(select(List.of(relay, new Neighbour(2, 7, 2, Map.of())))).isEmpty();
    assertThat(select(List.of(relay, new Neighbour(2, 7, 3, Map.of())))).containsExactly(1);
  }

  @Property(tries = 500, seed = "18")
  void theSetMeetsSection18Point3InAnyOrderAndHasNoSpareMember(@ForAll long seed) {
    Random random = new Random(seed);
    List<Neighbour> all = randomNeighbours(random);

    List<Integer> mprs = select(all);

    assertThat(isMprSet(mprs, all)).isTrue();
    for (int spare : mprs) {
      assertThat(isMprSet(mprs.stream().filter(mpr -> mpr != spare).toList(), all)).isFalse();
    }
    Collections.shuffle(all, random);
    assertThat(select(all)).isEqualTo(mprs);
  }

  private static boolean isMprSet(List<Integer> set, List<Neighbour> all) {
    List<Integer> willing =
        all.stream().filter(one -> one.willingness > WILL_NEVER).map(Neighbour::router).toList();
    return willing.containsAll(set)
        && all.stream().allMatch(one -> one.willingness < WILL_ALWAYS || set.contains(one.router))
        && IntStream.range(0, ROUTERS)
            .allMatch(y -> distance(y, set, all) == distance(y, willing, all));
  }

  /** d(y,S) of RFC 7181 section 18.2. */
  private static int distance(int target, List<Integer> relays, List<Neighbour> all) {
    int least = UNDEFINED;
    for (Neighbour one : all) {
      Integer second = one.behind.get(target);
      if (one.router == target) {
        least = Math.min(least, one.metric);
      } else if (second != null && relays.contains(one.router)) {
        least = Math.min(least, one.metric + second);
      }
    }
    return least;
  }

  private static List<Neighbour> randomNeighbours(Random random) {
    int maxMetric = random.nextBoolean() ? 1 : 4;
    List<Integer> levels = List.of(WILL_NEVER, 3, 7, 7, 7, 7, 7, 7, 9, WILL_ALWAYS);
    List<Neighbour> all = new ArrayList<>();
    for (int router = random.nextInt(10); router >= 0; router--) {
      Map<Integer, Integer> behind = new TreeMap<>();
      random
          .ints(8, 0, ROUTERS)
          .forEach(target -> behind.put(target, 1 + random.nextInt(maxMetric)));
      behind.remove(router);
      all.add(
          new Neighbour(
              router, levels.get(random.nextInt(10)), 1 + random.nextInt(maxMetric), behind));
    }
    return all;
  }

  private static Neighbour plain(int router, int willingness, int... behind) {
    Map<Integer, Integer> metrics = new LinkedHashMap<>();
    Arrays.stream(behind).forEach(target -> metrics.put(target, 1));
    return new Neighbour(router, willingness, 1, metrics);
  }

  private static List<Integer> select(List<Neighbour> neighbours) {
    NeighbourGraph graph = new NeighbourGraph();
    for (Neighbour neighbour : neighbours) {
      graph.addNeighbour(neighbour.router, neighbour.willingness, neighbour.metric);
      neighbour.behind.forEach(graph::addTwoHop);
    }
    return Arrays.stream(graph.selectMprs()).boxed().toList();
  }
}

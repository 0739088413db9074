package org.hopsim.protocols.olsrv2;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hopsim.api.Time.seconds;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hopsim.protocols.common.Adjacency;
import org.hopsim.protocols.common.RouteGraph;

class TopologyTest {
  private static final int ROUTERS = 8;

  /** RFC 7181 section 16.3 for one originator, tuple by tuple, with ANSNs that never wrap. */
  private static final class PlainTopology {
    private record Tuple(int ansn, int metric, long expiry) {}

    private final Map<Integer, Tuple> tuples = new TreeMap<>();
    private int newestAnsn;
    private long expiry;

    void receive(int ansn, Tc.Content tc, long now) {
      if (expiry > now && newestAnsn > ansn) {
        return;
      }
      newestAnsn = ansn;
      expiry = now + tc.validity();
      for (int i = 0; i < tc.neighbours().size(); i++) {
        tuples.put(tc.neighbours().router(i), new Tuple(ansn, tc.neighbours().metric(i), expiry));
      }
      if (tc.complete()) {
        tuples.values().removeIf(tuple -> tuple.ansn < ansn);
      }
    }

    Adjacency linksAt(long now) {
      tuples.values().removeIf(tuple -> tuple.expiry <= now || expiry <= now);
      Adjacency.Builder links = new Adjacency.Builder();
      tuples.forEach((router, tuple) -> links.add(router, tuple.metric));
      return links.build();
    }
  }

  /** TCs come late, out of order, whole or in parts, while the ANSN passes 65,535. */
  @Property(tries = 200, seed = "16")
  void agreesWithTheTuplesOfTheRfc(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    RouteGraph graph = new RouteGraph(0, ROUTERS);
    Topology topology = new Topology(graph, ROUTERS);
    List<PlainTopology> plain = Stream.generate(PlainTopology::new).limit(ROUTERS).toList();
    long now = 0;
    for (int round = 0; round < 150; round++) {
      now += seconds(random.nextInt(4));
      topology.expire(now);
      for (int router = 0; router < ROUTERS; router++) {
        assertThat(graph.linksOf(router)).isEqualTo(plain.get(router).linksAt(now));
      }
      int originator = random.nextInt(1, 4);
      int ansn = 65_530 + round / 10 - random.nextInt(3);
      Tc.Content tc = randomTc(ansn, originator, random);

      topology.receive(originator, tc, now);
      plain.get(originator).receive(ansn, tc, now);

      assertThat(graph.linksOf(originator)).isEqualTo(plain.get(originator).linksAt(now));
    }
  }

  private static Tc.Content randomTc(int ansn, int originator, SplittableRandom random) {
    SplittableRandom fixedByAnsn = new SplittableRandom((long) ansn * ROUTERS + originator);
    Adjacency.Builder builder = new Adjacency.Builder();
    for (int router = 0; router < ROUTERS; router++) {
      if (fixedByAnsn.nextInt(3) == 0) {
        builder.add(router, fixedByAnsn.nextInt(1, 4));
      }
    }
    Adjacency all = builder.build();
    boolean complete = random.nextInt(3) > 0;
    int from = random.nextInt(all.size() + 1);
    Adjacency links = complete ? all : all.slice(from, random.nextInt(from, all.size() + 1));
    return new Tc.Content(
        ansn % 65_536, complete, seconds(random.nextBoolean() ? 15 : 6), seconds(5), links);
  }
}

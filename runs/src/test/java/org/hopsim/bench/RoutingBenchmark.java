package org.hopsim.bench;

import java.util.concurrent.TimeUnit;
import org.hopsim.api.RandomStream;
import org.hopsim.api.Route;
import org.hopsim.api.Time;
import org.hopsim.protocols.common.Adjacency;
import org.hopsim.protocols.common.DuplicateSet;
import org.hopsim.protocols.common.NeighbourGraph;
import org.hopsim.protocols.common.RouteGraph;
import org.hopsim.protocols.common.Sequence16;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** What OLSR and OLSRv2 do for each flooded message, each change of topology and each HELLO. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(value = 1, jvmArgs = "-XX:+UseParallelGC")
public class RoutingBenchmark {
  private static final int ROUTERS = 1000;
  private static final int DEGREE = 12;

  private final RandomStream random = RandomStream.of(1, 0, "benchmark");
  private final DuplicateSet[] duplicates = new DuplicateSet[ROUTERS];
  private final RouteGraph graph = new RouteGraph(0, ROUTERS);
  private long messages;

  @Setup
  public void fill() {
    for (int router = 0; router < ROUTERS; router++) {
      duplicates[router] = new DuplicateSet(ROUTERS, 30 * Time.SECOND);
      graph.setLinks(router, randomLinks(router));
    }
  }

  /** At a random router, since the sets of all routers together do not fit the cache. */
  @Benchmark
  public boolean duplicateCheck() {
    int sequence = (int) (messages++ / (ROUTERS * ROUTERS)) & Sequence16.MAX;
    return duplicates[random.nextInt(ROUTERS)].add(
        random.nextInt(ROUTERS), sequence, DuplicateSet.Mark.PROCESSED, 0);
  }

  @Benchmark
  public Route routeAfterAChange() {
    int changed = random.nextInt(ROUTERS);
    graph.setLinks(changed, randomLinks(changed));
    return graph.route(ROUTERS / 2);
  }

  @Benchmark
  public int[] mprSelection() {
    NeighbourGraph neighbours = new NeighbourGraph();
    for (int neighbour = 1; neighbour <= DEGREE; neighbour++) {
      neighbours.addNeighbour(neighbour, 7, 1);
      Adjacency links = graph.linksOf(neighbour);
      for (int i = 0; i < links.size(); i++) {
        neighbours.addTwoHop(links.router(i), 1);
      }
    }
    return neighbours.selectMprs();
  }

  /** To routers with nearby numbers, so that paths are as long as in a radio network. */
  private Adjacency randomLinks(int router) {
    Adjacency.Builder links = new Adjacency.Builder();
    for (int other = Math.max(0, router - 2 * DEGREE);
        other < Math.min(ROUTERS, router + 2 * DEGREE);
        other++) {
      if (other != router && random.nextInt(4) == 0) {
        links.add(other, 1);
      }
    }
    return links.build();
  }
}

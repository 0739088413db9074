package org.hopsim.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.hopsim.api.Datagram;
import org.hopsim.api.Node;
import org.hopsim.api.Packet;
import org.hopsim.api.RandomStream;
import org.hopsim.api.Time;
import org.hopsim.channel.cell.Cell;
import org.hopsim.channel.cell.ChannelSetup;
import org.hopsim.channel.cell.Partition;
import org.hopsim.channel.link.LinkPlan;
import org.hopsim.channel.mac.DcfTiming;
import org.hopsim.channel.mac.Handoff;
import org.hopsim.channel.mac.Station;
import org.hopsim.channel.mobility.Trajectory;
import org.hopsim.channel.mobility.TrajectoryBuilder;
import org.hopsim.channel.radio.RadioSettings;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The channel alone: 1,000 stations, twelve to a radio disc, that broadcast in turn. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(value = 1, jvmArgs = "-XX:+UseParallelGC")
public class ChannelBenchmark {
  private static final int NODES = 1000;
  private static final double SIDE_METRES = 4045;
  private static final int FRAMES = 100;
  private static final long GAP = 100 * Time.MICROSECOND;

  @Param({"false", "true"})
  boolean moving;

  private final Packet packet = new Datagram(0, 0, 0, 1, 64, 0, 0);
  private Cell cell;
  private int serial;

  @Setup
  public void place() {
    RandomStream random = RandomStream.of(1, 0, "benchmark");
    List<Trajectory> nodes = new ArrayList<>();
    for (int node = 0; node < NODES; node++) {
      TrajectoryBuilder path =
          new TrajectoryBuilder(
              random.nextDouble(0, SIDE_METRES), random.nextDouble(0, SIDE_METRES));
      // So slowly that the density stays the same, but no distance can be reused.
      path.headFor(0, 0, 0, moving ? 0.01 : 0);
      nodes.add(path.build());
    }
    RadioSettings radio = RadioSettings.with("data-rate = 11Mbps, broadcast-rate = 11Mbps");
    cell =
        new Cell(
            new ChannelSetup(1, GAP, radio, nodes, LinkPlan.NONE), new Partition(nodes, 1), 0, 0);
    DcfTiming timing = DcfTiming.of(radio);
    cell.adopt(
        IntStream.range(0, NODES)
            .mapToObj(node -> new Station(node, 1, timing, nodes.get(node), LinkPlan.NONE))
            .toList(),
        List.of());
  }

  /** One frame, from its queue to the 58 stations that sense it and the 12 that decode it. */
  @Benchmark
  @OperationsPerInvocation(FRAMES)
  public int frame() {
    cell.beginStretch(cell.now() + FRAMES * GAP);
    for (int i = 0; i < FRAMES; i++, serial++) {
      cell.handDown(
          serial % NODES,
          List.of(
              new Handoff(
                  cell.now() + i * GAP, serial, Node.BROADCAST, packet, 0, false, false, false)));
    }
    int turns = 0;
    while (cell.runWindow()) {
      turns += cell.giveTurns((node, indications, until) -> {});
    }
    return turns;
  }
}

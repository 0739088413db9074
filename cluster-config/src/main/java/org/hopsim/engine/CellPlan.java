package org.hopsim.engine;

import akka.actor.typed.ActorRef;
import akka.actor.typed.DispatcherSelector;
import akka.actor.typed.Props;
import akka.actor.typed.javadsl.ActorContext;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hopsim.channel.actor.CellActor;
import org.hopsim.channel.actor.CellCommand;
import org.hopsim.channel.actor.CellPost;
import org.hopsim.channel.actor.RouterHost;
import org.hopsim.channel.cell.Cell;
import org.hopsim.channel.cell.Migrants;
import org.hopsim.channel.cell.Partition;
import org.hopsim.channel.mac.DcfTiming;
import org.hopsim.channel.mac.Station;
import org.hopsim.node.Router;
import org.hopsim.node.RouterWorld;
import org.hopsim.node.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * What it takes to start the cells of a run, anywhere.
 *
 * @param saved for each cell, the parts of a checkpoint that it takes over; empty at time zero
 */
public record CellPlan(Scenario scenario, int cells, long startTime, List<List<byte[]>> saved) {
  /** The dispatcher of cells and coordinators. Akka's own work stays off it. */
  public static Props dispatcher() {
    return DispatcherSelector.fromConfig("hopsim.cells");
  }

  /** See {@link RouterExecutor}. */
  public static Props routerDispatcher() {
    return DispatcherSelector.fromConfig("hopsim.routers");
  }

  public static CellPlan of(RunRequest request, int cells) {
    List<byte[]> parts = request.from() == null ? List.of() : request.from().cells();
    List<List<byte[]>> saved =
        IntStream.range(0, cells)
            .mapToObj(
                cell ->
                    IntStream.range(0, parts.size())
                        .filter(part -> part % cells == cell)
                        .mapToObj(parts::get)
                        .toList())
            .toList();
    return new CellPlan(request.scenario(), cells, request.startTime(), saved);
  }

  /** The plan without the checkpoint parts of other cells than these. */
  public CellPlan onlyFor(IntPredicate wanted) {
    return new CellPlan(
        scenario,
        cells,
        startTime,
        IntStream.range(0, cells)
            .mapToObj(cell -> wanted.test(cell) ? saved.get(cell) : List.<byte[]>of())
            .toList());
  }

  public ActorRef<CellCommand> spawn(
      ActorContext<?> parent,
      int index,
      CellPost post,
      Function<RouterWorld, RouterHost> hosts,
      @Nullable RunTracer tracer) {
    Cell cell =
        new Cell(
            scenario.channel(), new Partition(scenario.trajectories(), cells), index, startTime);
    RouterWorld world = new RouterWorld(scenario);
    if (tracer != null) {
      cell.setListener(tracer);
      world.setListener(tracer);
    }
    Supplier<List<Migrants>> population =
        () ->
            startTime == 0
                ? List.of(newNodes(cell, world))
                : saved.get(index).stream()
                    .map(part -> Checkpoint.unpack(part, Migrants.class))
                    .toList();
    return parent.spawn(
        CellActor.create(cell, population, post, hosts.apply(world)),
        "cell-" + index,
        dispatcher());
  }

  private Migrants newNodes(Cell cell, RouterWorld world) {
    DcfTiming timing = DcfTiming.of(scenario.radio());
    List<Integer> nodes =
        IntStream.range(0, scenario.nodes())
            .filter(node -> cell.cellOf(node) == cell.index())
            .boxed()
            .toList();
    return new Migrants(
        nodes.stream()
            .map(
                node ->
                    new Station(
                        node,
                        scenario.seed(),
                        timing,
                        scenario.trajectories().get(node),
                        scenario.links()))
            .toList(),
        nodes.stream().map(node -> Router.initialState(world, node)).toList(),
        List.of());
  }
}

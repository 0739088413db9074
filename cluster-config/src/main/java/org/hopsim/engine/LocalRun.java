package org.hopsim.engine;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.DispatcherSelector;
import akka.actor.typed.javadsl.Behaviors;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.LongConsumer;
import org.hopsim.channel.actor.CellActor;
import org.hopsim.channel.actor.CellCommand;
import org.hopsim.channel.actor.CellEvent;
import org.hopsim.channel.actor.CellPost;
import org.hopsim.channel.actor.RouterHost;
import org.hopsim.channel.cell.Partition;
import org.hopsim.node.RouterWorld;
import org.hopsim.node.Scenario;
import org.hopsim.node.actor.RouterActor;

/** The actors of a run that stays in one JVM, and the post between them. */
final class LocalRun implements CellPost {
  private final List<ActorRef<CellCommand>> cells = new ArrayList<>();
  private final ActorRef<CellEvent> coordinator;

  /** The coordinator, with the cells as its children and their routers as theirs. */
  static Behavior<CellEvent> create(
      Scenario scenario,
      int cellCount,
      LongConsumer progress,
      CompletableFuture<Coordinator.Finished> result) {
    return Behaviors.setup(
        context -> {
          LocalRun run = new LocalRun(context.getSelf());
          Partition partition = new Partition(scenario.trajectories(), cellCount);
          for (int cell = 0; cell < cellCount; cell++) {
            RouterHost host = RouterActor.asChildren(new RouterWorld(scenario));
            run.cells.add(
                context.spawn(
                    CellActor.create(scenario.channel(), partition, cell, run, host),
                    "cell-" + cell,
                    DispatcherSelector.sameAsParent()));
          }
          return Coordinator.create(scenario, cellCount, run, progress, result);
        });
  }

  private LocalRun(ActorRef<CellEvent> coordinator) {
    this.coordinator = coordinator;
  }

  @Override
  public void toCell(int cell, CellCommand message) {
    cells.get(cell).tell(message);
  }

  @Override
  public void toCoordinator(CellEvent event) {
    coordinator.tell(event);
  }
}

package org.hopsim.engine;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.Behaviors;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.hopsim.channel.actor.CellCommand;
import org.hopsim.channel.actor.CellEvent;
import org.hopsim.node.actor.RouterActor;

/** The actors of a run that stays in one JVM, and the post between them. */
final class LocalRun implements EncodingPost {
  private final List<ActorRef<CellCommand>> cells = new ArrayList<>();
  private final ActorRef<CellEvent> coordinator;

  /** The coordinator, with the cells as its children and their routers as theirs. */
  static Behavior<CellEvent> create(
      RunRequest request, int cellCount, CompletableFuture<Coordinator.Finished> result) {
    return Behaviors.setup(
        context -> {
          LocalRun run = new LocalRun(context.getSelf());
          CellPlan plan = CellPlan.of(request, cellCount);
          for (int cell = 0; cell < cellCount; cell++) {
            run.cells.add(
                plan.spawn(
                    context,
                    cell,
                    run,
                    world -> RouterActor.asChildren(world, CellPlan.routerDispatcher()),
                    request.observer().tracer()));
          }
          return Coordinator.create(request, cellCount, run, result);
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

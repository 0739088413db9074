package org.hopsim.node.actor;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.DispatcherSelector;
import akka.actor.typed.javadsl.Behaviors;
import java.util.function.Consumer;
import org.hopsim.channel.actor.CellCommand;
import org.hopsim.channel.actor.RouterCommand;
import org.hopsim.channel.actor.RouterHost;
import org.hopsim.channel.cell.RouterState;
import org.hopsim.node.Router;
import org.hopsim.node.RouterWorld;
import org.jspecify.annotations.Nullable;

/** Hosts a {@link Router}. It starts empty, so that Cluster Sharding can create it. */
public final class RouterActor {
  /**
   * The first message. It comes from a cell on the same machine.
   *
   * @param state null at the start of the run
   */
  public record Start(
      RouterWorld world, int node, @Nullable RouterState state, ActorRef<CellCommand> cell)
      implements RouterCommand {}

  /**
   * Does something to the router between windows, which counts as a turn. For the same machine
   * only.
   */
  public record Apply(Consumer<Router> action) implements RouterCommand {}

  private final Start start;
  private final Router router;

  public static Behavior<RouterCommand> create() {
    return Behaviors.receive(
        (context, message) -> {
          if (!(message instanceof Start start)) {
            return Behaviors.unhandled();
          }
          try {
            RouterActor actor = new RouterActor(start);
            start
                .cell()
                .tell(
                    new CellCommand.RouterJoined(
                        start.node(), context.getSelf(), actor.router.nextEvent()));
            return Behaviors.receiveMessage(actor::receive);
          } catch (RuntimeException | OutOfMemoryError e) {
            return fail(start, e);
          }
        });
  }

  /** Starts routers as children of their cell. */
  public static RouterHost asChildren(RouterWorld world) {
    return (cell, node, state) ->
        cell.spawnAnonymous(create(), DispatcherSelector.sameAsParent())
            .tell(new Start(world, node, state, cell.getSelf()));
  }

  private RouterActor(Start start) {
    this.start = start;
    RouterState state = start.state();
    this.router =
        state == null ? new Router(start.world(), start.node()) : new Router(start.world(), state);
  }

  private Behavior<RouterCommand> receive(RouterCommand message) {
    try {
      start.cell().tell(answer(message));
      return message instanceof RouterCommand.Leave ? Behaviors.stopped() : Behaviors.same();
    } catch (RuntimeException | OutOfMemoryError e) {
      return fail(start, e);
    }
  }

  private CellCommand answer(RouterCommand message) {
    if (message instanceof RouterCommand.TakeTurn turn) {
      router.run(turn.indications(), turn.until());
    } else if (message instanceof Apply apply) {
      apply.action().accept(router);
    } else if (message instanceof RouterCommand.Report) {
      return new CellCommand.RouterReported(router.report());
    } else if (message instanceof RouterCommand.Leave) {
      return new CellCommand.RouterLeft(router.id(), router.state());
    } else {
      throw new IllegalStateException("a running router cannot take " + message);
    }
    return new CellCommand.TurnEnded(router.id(), router.takeHandoffs(), router.nextEvent());
  }

  private static Behavior<RouterCommand> fail(Start start, Throwable cause) {
    start
        .cell()
        .tell(
            new CellCommand.RouterFailed(
                "router " + start.world().scenario().nodeNames().get(start.node()), cause));
    return Behaviors.stopped();
  }
}

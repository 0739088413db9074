package org.hopsim.node.actor;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.Props;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import java.util.function.Consumer;
import org.hopsim.channel.actor.CellCommand;
import org.hopsim.channel.actor.RouterCommand;
import org.hopsim.channel.actor.RouterHost;
import org.hopsim.channel.cell.RouterState;
import org.hopsim.node.Router;
import org.hopsim.node.RouterWorld;

/** Hosts a {@link Router}. It starts empty, so that Cluster Sharding can create it. */
public final class RouterActor {
  /** The first message. It comes from a cell on the same machine. */
  public record Start(RouterWorld world, int node, RouterState state, ActorRef<CellCommand> cell)
      implements RouterCommand {}

  /**
   * Does something to the router between windows, which counts as a turn. For the same machine
   * only.
   */
  public record Apply(Consumer<Router> action) implements RouterCommand {}

  /** The cell has stopped, so the run is over. */
  public record Dismiss() implements RouterCommand {}

  private final Start start;
  private final Router router;

  public static Behavior<RouterCommand> create() {
    return Behaviors.receive(
        (context, message) ->
            message instanceof Start start ? start(context, start) : Behaviors.unhandled());
  }

  /** How an actor goes on that has been sent {@link Start}. */
  public static Behavior<RouterCommand> start(ActorContext<RouterCommand> context, Start start) {
    RouterActor actor = new RouterActor(start);
    start
        .cell()
        .tell(
            new CellCommand.RouterJoined(
                start.node(), context.getSelf(), actor.router.nextEvent()));
    return Behaviors.receiveMessage(actor::receive);
  }

  /** Starts routers as children of their cell. */
  public static RouterHost asChildren(RouterWorld world, Props dispatcher) {
    return (cell, node, state) ->
        cell.spawnAnonymous(create(), dispatcher)
            .tell(new Start(world, node, state, cell.getSelf()));
  }

  private RouterActor(Start start) {
    this.start = start;
    this.router = new Router(start.world(), start.state());
  }

  private Behavior<RouterCommand> receive(RouterCommand message) {
    if (message instanceof Dismiss) {
      return Behaviors.stopped();
    }
    try {
      start.cell().tell(answer(message));
      return message instanceof RouterCommand.Share share && share.leaving()
          ? Behaviors.stopped()
          : Behaviors.same();
    } catch (Throwable e) {
      // Whatever it is, the run must hear of it, or it would wait for ever.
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
    } else if (message instanceof RouterCommand.Share) {
      return new CellCommand.RouterShared(router.id(), router.state());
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

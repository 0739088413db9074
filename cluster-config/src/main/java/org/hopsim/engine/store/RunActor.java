package org.hopsim.engine.store;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.ChildFailed;
import akka.actor.typed.Terminated;
import akka.actor.typed.javadsl.Behaviors;
import akka.persistence.typed.PersistenceId;
import akka.persistence.typed.javadsl.CommandHandler;
import akka.persistence.typed.javadsl.Effect;
import akka.persistence.typed.javadsl.EventHandler;
import akka.persistence.typed.javadsl.EventSourcedBehavior;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.hopsim.engine.store.record.RunEvent;

/** The event-sourced actor of one run. It adds events only between the start and the finish. */
final class RunActor extends EventSourcedBehavior<RunActor.Command, RunEvent, RunActor.Phase> {
  sealed interface Command {}

  /** The events are stored together or not at all. */
  record Append(List<RunEvent> events, CompletableFuture<Void> stored) implements Command {}

  record Stop() implements Command {}

  enum Phase {
    UNKNOWN,
    UNDER_WAY,
    FINISHED
  }

  private final String run;

  private RunActor(String run) {
    super(PersistenceId.ofUniqueId(run));
    this.run = run;
  }

  /** The actor under a parent that fails {@code ended}, with the reason, once it has stopped. */
  static Behavior<Command> create(String run, CompletableFuture<Void> ended) {
    return Behaviors.setup(
        context -> {
          ActorRef<Command> actor = context.spawn(quietly(run), "journal");
          context.watch(actor);
          return Behaviors.receive(Command.class)
              .onAnyMessage(
                  command -> {
                    actor.tell(command);
                    return Behaviors.same();
                  })
              .onSignal(
                  Terminated.class,
                  signal -> {
                    ended.completeExceptionally(
                        signal instanceof ChildFailed failed
                            ? failed.getCause()
                            : new StoreException("the journal of run " + run + " has stopped"));
                    return Behaviors.stopped();
                  })
              .build();
        });
  }

  /** A failure reaches the user as a message, so its stack trace belongs in Akka's own log. */
  private static Behavior<Command> quietly(String run) {
    return Behaviors.setup(
        context -> {
          context.setLoggerName("akka.persistence.RunActor");
          return new RunActor(run);
        });
  }

  @Override
  public Phase emptyState() {
    return Phase.UNKNOWN;
  }

  @Override
  public CommandHandler<Command, RunEvent, Phase> commandHandler() {
    return (phase, command) ->
        command instanceof Append append ? append(phase, append) : Effect().stop();
  }

  @Override
  public EventHandler<Phase, RunEvent> eventHandler() {
    return (phase, event) -> event instanceof RunEvent.Finished ? Phase.FINISHED : Phase.UNDER_WAY;
  }

  private Effect<RunEvent, Phase> append(Phase phase, Append append) {
    if (phase != Phase.UNDER_WAY) {
      append
          .stored()
          .completeExceptionally(
              new StoreException("another process has changed or deleted run " + run));
      return Effect().none();
    }
    return Effect().persist(append.events()).thenRun(() -> append.stored().complete(null));
  }
}

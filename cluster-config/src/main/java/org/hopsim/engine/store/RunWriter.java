package org.hopsim.engine.store;

import static java.util.Objects.requireNonNull;

import akka.actor.typed.ActorRef;
import akka.actor.typed.ActorSystem;
import akka.actor.typed.Props;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import org.hopsim.api.BadInputException;
import org.hopsim.engine.Checkpoint;
import org.hopsim.engine.store.record.Definition;
import org.hopsim.engine.store.record.RunEvent;
import org.hopsim.engine.wire.Build;
import org.jspecify.annotations.Nullable;

/** The sole right to add to one run. Calls block, and come from one thread at a time. */
public final class RunWriter implements AutoCloseable {
  private static final int KEPT_WHILE_RUNNING = 6;

  /** If the latest checkpoint is damaged, little is lost. */
  private static final int LATEST_KEPT = 2;

  private static final int KEPT_WHEN_FINISHED = 4;

  private final String run;
  private final Database database;
  private final Supplier<ActorSystem<?>> system;
  private final Runnable release;
  private @Nullable ActorRef<RunActor.Command> actor;
  private CompletableFuture<Void> ended = new CompletableFuture<>();

  RunWriter(String run, Database database, Supplier<ActorSystem<?>> system, Runnable release) {
    this.run = run;
    this.database = database;
    this.system = system;
    this.release = release;
  }

  /**
   * Stores a new run's first event, with its input files. It does not wait for an actor system, so
   * that the run can be resumed from as early on as possible.
   */
  public void start(Definition definition) {
    RunEvent started = new RunEvent.Started(definition);
    database.write(
        sql -> {
          EventTable.append(
              sql, run, new EventTable.Entry(1, UUID.randomUUID().toString(), started));
          Catalogue.apply(sql, run, started);
          InputTable.add(sql, run, definition.inputs());
        });
  }

  /**
   * Starts the run's actor, if that is not running; otherwise the first append has to wait for it.
   */
  public void prepare() {
    if (actor == null || ended.isDone()) {
      ended = new CompletableFuture<>();
      actor =
          system
              .get()
              .systemActorOf(
                  RunActor.create(run, ended), "run-" + UUID.randomUUID(), Props.empty());
    }
  }

  /** Stores all of the events or none. After a failure it may be tried again. */
  public void append(List<RunEvent> events) {
    prepare();
    CompletableFuture<Void> stored = new CompletableFuture<>();
    requireNonNull(actor).tell(new RunActor.Append(List.copyOf(events), stored));
    try {
      CompletableFuture.anyOf(stored, ended).join();
    } catch (CompletionException e) {
      throw explain(e);
    }
  }

  /** Adds a checkpoint, and thins out the older ones. */
  public void save(Checkpoint checkpoint) {
    database.write(
        sql -> {
          CheckpointTable.add(sql, run, Build.id(), checkpoint);
          CheckpointTable.thin(sql, run, KEPT_WHILE_RUNNING, LATEST_KEPT);
        });
  }

  /** Drops the checkpoints that a resume from this time has passed over as unusable. */
  public void dropCheckpointsAfter(long time) {
    database.write(sql -> CheckpointTable.drop(sql, run, time + 1, Long.MAX_VALUE));
  }

  /** Leaves a few checkpoints, spread over the run, for replays. */
  public void tidyCheckpoints() {
    database.write(sql -> CheckpointTable.thin(sql, run, KEPT_WHEN_FINISHED, 1));
    database.shrink();
  }

  @Override
  public void close() {
    if (actor != null) {
      actor.tell(new RunActor.Stop());
    }
    release.run();
  }

  /** Akka wraps what the journal threw. */
  private RuntimeException explain(Throwable failure) {
    if (failure instanceof StoreException || failure instanceof BadInputException) {
      return (RuntimeException) failure;
    }
    Throwable cause = failure.getCause();
    return cause == null
        ? new StoreException("the store " + database.location() + " failed: " + failure)
        : explain(cause);
  }
}

package org.hopsim.runs.stored;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hopsim.engine.Checkpoint;
import org.hopsim.engine.store.RunWriter;
import org.hopsim.engine.store.Store;
import org.hopsim.engine.store.record.Definition;
import org.hopsim.engine.store.record.Result;
import org.hopsim.engine.store.record.RunEvent;
import org.hopsim.engine.store.record.Sample;
import org.hopsim.engine.wire.Build;
import org.jspecify.annotations.Nullable;

/**
 * Writes one run's record in the background. Once the run is in the store, a failure to write is
 * only a warning: the events are kept, and tried again with the next ones.
 */
final class Scribe implements AutoCloseable {
  private record Claimed(String run, RunWriter writer) {}

  private final Executor background;
  private final Consumer<String> warnings;
  private final CompletableFuture<Claimed> begun;
  private CompletableFuture<?> lastTask;

  // Only the background thread changes these.
  private final List<RunEvent> unwritten = new ArrayList<>();
  private volatile @Nullable String failure;
  private boolean warned;
  private boolean hasCheckpoints;

  private Scribe(Supplier<Claimed> beginning, Executor background, Consumer<String> warnings) {
    this.background = background;
    this.warnings = warnings;
    this.begun = CompletableFuture.supplyAsync(beginning, background);
    this.lastTask = begun;
  }

  static Scribe ofNewRun(
      Supplier<Store> store,
      Supplier<Definition> definition,
      Executor background,
      Consumer<String> warnings) {
    Scribe scribe =
        new Scribe(
            () -> {
              String run = unusedId(store.get());
              RunWriter writer = store.get().claim(run);
              return opening(run, writer, () -> writer.start(definition.get()));
            },
            background,
            warnings);
    scribe.later(RunWriter::prepare);
    return scribe;
  }

  static Scribe ofResumedRun(
      String run, RunWriter writer, long from, Executor background, Consumer<String> warnings) {
    Runnable rewind =
        () -> {
          writer.dropCheckpointsAfter(from);
          writer.append(List.of(new RunEvent.Resumed(Build.id(), from)));
        };
    Scribe scribe = new Scribe(() -> opening(run, writer, rewind), background, warnings);
    scribe.hasCheckpoints = from > 0;
    return scribe;
  }

  static String randomId() {
    return HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextInt());
  }

  static <T> T await(CompletableFuture<T> future) {
    try {
      return future.join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  /** Waits until the run is in the store, and throws what kept it out. */
  String id() {
    return await(begun).run();
  }

  boolean couldNotBegin() {
    return begun.isCompletedExceptionally();
  }

  synchronized boolean isIdle() {
    return lastTask.isDone();
  }

  void add(List<Sample> samples) {
    later(writer -> append(writer, samples));
  }

  /** The samples go first: a resume from the checkpoint must leave no gap in the time series. */
  void save(List<Sample> samples, Checkpoint checkpoint) {
    later(
        writer -> {
          append(writer, samples);
          writer.save(checkpoint);
          hasCheckpoints = true;
        });
  }

  /** Waits for all writing. Returns why the result is not stored, if it is not. */
  Optional<String> finish(List<Sample> samples, Result result) {
    later(writer -> append(writer, samples, new RunEvent.Finished(result)));
    Optional<String> notStored = drain();
    if (notStored.isEmpty() && hasCheckpoints) {
      later(RunWriter::tidyCheckpoints);
    }
    return notStored;
  }

  /** Waits for all writing. Returns why the last write failed, if it did. */
  Optional<String> drain() {
    CompletableFuture<?> last;
    synchronized (this) {
      last = lastTask;
    }
    last.handle((done, thrown) -> true).join();
    return Optional.ofNullable(failure);
  }

  @Override
  public void close() {
    later(RunWriter::close);
    drain();
  }

  private void append(RunWriter writer, List<Sample> samples, RunEvent... more) {
    if (!samples.isEmpty()) {
      unwritten.add(new RunEvent.Progressed(samples));
    }
    unwritten.addAll(List.of(more));
    if (!unwritten.isEmpty()) {
      writer.append(unwritten);
      unwritten.clear();
    }
  }

  private synchronized void later(Consumer<RunWriter> task) {
    // The one thread takes tasks in order, and the beginning was the first.
    lastTask = CompletableFuture.runAsync(() -> attempt(task, begun.join().writer()), background);
  }

  private void attempt(Consumer<RunWriter> task, RunWriter writer) {
    try {
      task.accept(writer);
      failure = null;
    } catch (RuntimeException | OutOfMemoryError e) {
      failure = String.valueOf(e.getMessage());
      if (!warned) {
        warned = true;
        warnings.accept(failure + ". The run goes on, and its result will be printed");
      }
    }
  }

  private static Claimed opening(String run, RunWriter writer, Runnable firstWrite) {
    try {
      firstWrite.run();
      return new Claimed(run, writer);
    } catch (RuntimeException e) {
      writer.close();
      throw e;
    }
  }

  private static String unusedId(Store store) {
    return Stream.generate(Scribe::randomId).filter(id -> !store.has(id)).findFirst().orElseThrow();
  }
}

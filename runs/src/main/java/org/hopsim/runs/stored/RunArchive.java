package org.hopsim.runs.stored;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.hopsim.api.BadInputException;
import org.hopsim.api.Time;
import org.hopsim.engine.Checkpoint;
import org.hopsim.engine.store.RunSummary;
import org.hopsim.engine.store.RunWriter;
import org.hopsim.engine.store.Store;
import org.hopsim.engine.store.StoreLocation;
import org.hopsim.engine.store.record.History;
import org.hopsim.node.Scenario;
import org.hopsim.runs.result.RunReport;
import org.hopsim.runs.scenario.LoadedScenario;

/**
 * Records runs in a store, from any number of threads. The writing is done on a thread of its own,
 * so that no run waits for the database before its end.
 */
public final class RunArchive implements AutoCloseable {
  public static final Duration USUAL_CHECKPOINT_INTERVAL = Duration.ofSeconds(30);

  private final ExecutorService background =
      Executors.newSingleThreadExecutor(
          work -> {
            Thread thread = new Thread(work, "hopsim-store");
            thread.setDaemon(true);
            return thread;
          });
  private final CompletableFuture<Store> store;
  private final Consumer<String> warnings;

  private RunArchive(Supplier<Store> opener, Consumer<String> warnings) {
    this.store = CompletableFuture.supplyAsync(opener, background);
    this.warnings = warnings;
  }

  /** Returns at once; a store that is unusable is reported by its first use. */
  public static RunArchive openOrCreate(StoreLocation location, Consumer<String> warnings) {
    return new RunArchive(() -> Store.openOrCreate(location), warnings);
  }

  /** Like {@link #openOrCreate}, but creates nothing. */
  public static RunArchive open(StoreLocation location, Consumer<String> warnings) {
    return new RunArchive(() -> Store.open(location), warnings);
  }

  /** A run's stored result, with nothing recomputed; empty if it has not finished. */
  public static Optional<RunReport> report(Store store, String run) {
    History outline = store.outline(run);
    return Optional.ofNullable(outline.result())
        .map(result -> ResultRecord.report(run, outline.definition(), result));
  }

  /** Waits until it is open. */
  public Store store() {
    return Scribe.await(store);
  }

  /** The result of the latest finished run that has this lookup key. */
  public Optional<RunReport> finished(String lookupKey) {
    return store().withKey(lookupKey).stream()
        .filter(RunSummary::finished)
        .findFirst()
        .flatMap(run -> report(store(), run.id()));
  }

  /** A new run. Returns at once. */
  public Recording begin(RunName name, LoadedScenario loaded) {
    long now = System.currentTimeMillis();
    Scribe scribe =
        Scribe.ofNewRun(
            this::store, () -> ScenarioRecord.of(name, loaded, now), background, warnings);
    return new Recording(loaded.scenario(), null, null, scribe, warnings);
  }

  /**
   * An unfinished run, from its latest usable checkpoint; empty if it has finished.
   *
   * @throws StoreException if another process is computing it
   */
  public Optional<Recording> resume(String run) {
    if (store().outline(run).result() != null) {
      return Optional.empty();
    }
    RunWriter writer = store().claim(run);
    try {
      History history = store().history(run);
      if (history.result() != null) {
        writer.close();
        return Optional.empty();
      }
      Optional<String> otherPlugin = PluginRecord.difference(run, history.definition());
      if (otherPlugin.isPresent()) {
        throw new BadInputException(otherPlugin.get() + "; give that jar, or start a new run");
      }
      Scenario scenario = ScenarioRecord.restore(store(), run, history.definition()).scenario();
      Checkpoint from = store().checkpoint(run, Time.NEVER, warnings).orElse(null);
      long time = from == null ? 0 : from.time();
      return Optional.of(
          new Recording(
              scenario,
              from,
              new DigestCheck(run, history, time),
              Scribe.ofResumedRun(run, writer, time, background, warnings),
              warnings));
    } catch (RuntimeException e) {
      writer.close();
      throw e;
    }
  }

  /** Close the recordings first. */
  @Override
  public void close() {
    background.shutdown();
    store.handle((opened, failure) -> Optional.ofNullable(opened)).join().ifPresent(Store::close);
  }
}

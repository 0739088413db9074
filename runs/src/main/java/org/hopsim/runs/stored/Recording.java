package org.hopsim.runs.stored;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.hopsim.api.Time;
import org.hopsim.engine.Checkpoint;
import org.hopsim.engine.Engine;
import org.hopsim.engine.RunFailedException;
import org.hopsim.engine.RunObserver;
import org.hopsim.engine.RunRequest;
import org.hopsim.engine.RunResult;
import org.hopsim.engine.RunStoppedException;
import org.hopsim.engine.store.StoreException;
import org.hopsim.engine.store.record.Sample;
import org.hopsim.node.Scenario;
import org.hopsim.node.ledger.Outcome;
import org.hopsim.runs.result.RunReport;
import org.jspecify.annotations.Nullable;

/** One run that is computed and stored. */
public final class Recording implements AutoCloseable {
  /** Samples are written in batches, so that a short run costs two transactions. */
  private static final long BETWEEN_WRITES = 2 * Time.SECOND;

  private final Scenario scenario;
  private final @Nullable Checkpoint from;
  private final Scribe scribe;
  private final Consumer<String> warnings;
  private final boolean resumed;
  private final List<Sample> unsent = new ArrayList<>();
  private @Nullable DigestCheck earlierRecord;
  private Optional<String> storeFailure = Optional.empty();
  private volatile boolean stopWanted;

  Recording(
      Scenario scenario,
      @Nullable Checkpoint from,
      @Nullable DigestCheck earlierRecord,
      Scribe scribe,
      Consumer<String> warnings) {
    this.scenario = scenario;
    this.from = from;
    this.earlierRecord = earlierRecord;
    this.resumed = earlierRecord != null;
    this.scribe = scribe;
    this.warnings = warnings;
  }

  /** For a run that is in no store. */
  public static String randomId() {
    return Scribe.randomId();
  }

  public Scenario scenario() {
    return scenario;
  }

  public long startTime() {
    return from == null ? 0 : from.time();
  }

  /** Waits until the run is in the store, and throws what kept it out. */
  public String id() {
    return scribe.id();
  }

  /**
   * Computes the run, once. A store that is unusable from the start ends it early; one that fails
   * later does not, and is told by {@link #storeFailure}. Lost members are recovered from.
   *
   * @param checkpointEvery in wall time
   * @throws RunStoppedException after {@link #stop}
   */
  public RunReport run(Engine engine, int cells, Duration checkpointEvery, RunObserver observer) {
    RunResult result;
    try {
      result =
          engine.run(
              new RunRequest(
                  scenario,
                  cells,
                  from,
                  scenario.duration(),
                  new Recorder(observer, checkpointEvery)));
    } catch (RunFailedException | RunStoppedException e) {
      storeFailure = scribe.drain();
      scribe.add(takeUnsent());
      // If the store is what ended the run, this throws its failure instead.
      id();
      throw e;
    }
    try {
      RunReport report = report(id(), result);
      storeFailure = scribe.finish(takeUnsent(), ResultRecord.of(report));
      return report;
    } catch (StoreException e) {
      storeFailure = Optional.of(String.valueOf(e.getMessage()));
      return report(randomId(), result);
    }
  }

  /** Asks, from any thread, for a checkpoint and then a stop. */
  public void stop() {
    stopWanted = true;
  }

  /** After {@link #run}: why its result or its last checkpoint is not in the store. */
  public Optional<String> storeFailure() {
    return storeFailure;
  }

  /** Waits for what is still being written. */
  @Override
  public void close() {
    scribe.close();
  }

  private RunReport report(String id, RunResult result) {
    RunReport report = RunReport.of(id, scenario, result);
    return resumed ? report.afterResumeFrom(startTime()) : report;
  }

  private synchronized List<Sample> takeUnsent() {
    List<Sample> samples = List.copyOf(unsent);
    unsent.clear();
    return samples;
  }

  private synchronized void note(long time, Outcome soFar) {
    unsent.add(ResultRecord.sample(time, soFar));
    Optional<String> mismatch =
        earlierRecord == null ? Optional.empty() : earlierRecord.mismatch(time, soFar);
    if (mismatch.isPresent()) {
      earlierRecord = null;
      warnings.accept(mismatch.get() + ". The record now follows this build");
    }
  }

  private final class Recorder extends ForwardingObserver {
    private final CheckpointClock clock;
    private volatile long lastWrite = System.nanoTime();

    Recorder(RunObserver next, Duration checkpointEvery) {
      super(next);
      this.clock = new CheckpointClock(checkpointEvery, System::nanoTime);
    }

    @Override
    public void sampled(long time, Outcome soFar) {
      note(time, soFar);
      if (System.nanoTime() - lastWrite >= BETWEEN_WRITES && scribe.isIdle()) {
        lastWrite = System.nanoTime();
        scribe.add(takeUnsent());
      }
      super.sampled(time, soFar);
    }

    @Override
    public Wish wish() {
      if (scribe.couldNotBegin()) {
        throw new RunFailedException("the store is unusable");
      }
      Wish asked = stopWanted ? Wish.CHECKPOINT_AND_STOP : super.wish();
      // Checkpoints must not pile up in memory in front of a slow store.
      boolean due = clock.isDueAtThisPause() && scribe.isIdle();
      return asked == Wish.GO_ON && due ? Wish.CHECKPOINT : asked;
    }

    @Override
    public void checkpointed(Checkpoint checkpoint) {
      scribe.save(takeUnsent(), checkpoint);
      clock.taken();
      super.checkpointed(checkpoint);
    }

    @Override
    public boolean recovers() {
      return true;
    }

    @Override
    public void recovering(String lostMember, long time) {
      warnings.accept(
          "the member at "
              + lostMember
              + " is lost; going back to "
              + (time == 0 ? "the start" : "the checkpoint at " + Time.format(time))
              + " on the others");
      super.recovering(lostMember, time);
    }
  }
}

package org.hopsim.runs.stored;

import java.util.Optional;
import java.util.function.Consumer;
import org.hopsim.api.BadInputException;
import org.hopsim.api.Time;
import org.hopsim.engine.Checkpoint;
import org.hopsim.engine.Engine;
import org.hopsim.engine.RunFailedException;
import org.hopsim.engine.RunObserver;
import org.hopsim.engine.RunRequest;
import org.hopsim.engine.RunResult;
import org.hopsim.engine.store.Store;
import org.hopsim.engine.store.record.History;
import org.hopsim.engine.store.record.Sample;
import org.hopsim.node.ledger.Outcome;
import org.hopsim.runs.result.RunReport;
import org.hopsim.runs.scenario.LoadedScenario;
import org.jspecify.annotations.Nullable;

/** A part of a stored run, ready to be computed again and held against its record. */
public final class Replay {
  private final String id;
  private final History history;
  private final LoadedScenario loaded;
  private final Optional<String> otherPlugin;
  private @Nullable Checkpoint checkpoint;
  private long end;

  /**
   * Covers at least the given times: from the nearest checkpoint before, to the next recorded
   * digest after, so that no moment of it goes unchecked.
   *
   * @param run an id, a prefix or {@code last}
   * @param to {@link Time#NEVER} for as far as the run is recorded
   */
  public Replay(Store store, String run, long from, long to, Consumer<String> warnings) {
    id = store.find(run).id();
    history = store.history(id);
    end = endFor(from, to);
    otherPlugin = PluginRecord.difference(id, history.definition());
    otherPlugin.ifPresent(
        difference -> warnings.accept(difference + "; the replay starts from 0s and checks it"));
    loaded = ScenarioRecord.restore(store, id, history.definition());
    startBy(store, Math.min(from, end - 1), warnings);
    if (history.result() == null && to == Time.NEVER) {
      warnings.accept("run " + id + " is unfinished, so the replay ends at " + Time.format(end));
    }
  }

  public String id() {
    return id;
  }

  public History history() {
    return history;
  }

  public LoadedScenario loaded() {
    return loaded;
  }

  /** Where the computation starts: at a checkpoint, or at zero. */
  public long start() {
    return checkpoint == null ? 0 : checkpoint.time();
  }

  public long end() {
    return end;
  }

  /** Moves the start to the last checkpoint at or before a time, or to zero. */
  public void startBy(Store store, long time, Consumer<String> warnings) {
    checkpoint = otherPlugin.isPresent() ? null : store.checkpoint(id, time, warnings).orElse(null);
  }

  /**
   * Returns the figures from time zero to {@link #end}. An observer's tracer moves the end to the
   * recorded digest at which it has seen enough.
   *
   * @throws RunFailedException at the first digest that differs from the record
   */
  public RunReport run(Engine engine, int cells, RunObserver observer) {
    DigestCheck check = new DigestCheck(id, history, start());
    boolean traced = observer.tracer() != null;
    long until = traced ? history.reached() : end;
    RunObserver checking =
        new ForwardingObserver(observer) {
          @Override
          public void sampled(long time, Outcome soFar) {
            requireSame(check, time, soFar);
            end = traced ? time : end;
            super.sampled(time, soFar);
          }
        };
    RunResult result =
        engine.run(new RunRequest(loaded.scenario(), cells, checkpoint, until, checking));
    // Another build may have sampled at other times.
    requireSame(check, end, result.outcome());
    RunReport report = RunReport.of(id, loaded.scenario(), result).until(end);
    return checkpoint == null ? report : report.afterResumeFrom(start());
  }

  private static void requireSame(DigestCheck check, long time, Outcome soFar) {
    Optional<String> mismatch = check.mismatch(time, soFar);
    if (mismatch.isPresent()) {
      throw new RunFailedException(mismatch.get());
    }
  }

  private long endFor(long from, long to) {
    long recorded = history.reached();
    if (from > to) {
      throw new BadInputException(
          "--from " + Time.format(from) + " is after --to " + Time.format(to) + "; swap them");
    }
    if (recorded == 0 || from > recorded || (to > recorded && to != Time.NEVER)) {
      throw new BadInputException(
          history.result() == null
              ? "run "
                  + id
                  + " is recorded only up to "
                  + Time.format(recorded)
                  + "; hopsim resume finishes it"
              : "run "
                  + id
                  + " ends at "
                  + Time.format(recorded)
                  + "; give no later time than that");
    }
    return history.samples().stream()
        .mapToLong(Sample::time)
        .filter(time -> time >= to)
        .findFirst()
        .orElse(recorded);
  }
}

package org.hopsim.runs.cli;

import java.time.Duration;
import org.hopsim.engine.Engine;
import org.hopsim.engine.RunFailedException;
import org.hopsim.engine.RunObserver;
import org.hopsim.engine.RunStoppedException;
import org.hopsim.engine.cluster.MemberLostException;
import org.hopsim.node.Scenario;
import org.hopsim.runs.result.RunReport;
import org.hopsim.runs.stored.Recording;
import org.hopsim.runs.stored.RunArchive;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags of a run that is stored as it is computed, and the computing of it. */
final class RecordingOptions {
  /** What a shell reports for a program that Ctrl-C has ended. */
  private static final int INTERRUPTED = 130;

  private static final String INTERVAL_FLAG = "--checkpoint-every";

  @Option(
      names = INTERVAL_FLAG,
      paramLabel = "TIME",
      description = "Wall time between checkpoints; by default 30s.")
  @Nullable String interval;

  @Mixin ExecutionOptions execution = new ExecutionOptions();

  /** Refuses a bad flag before anything is stored. */
  void check() {
    checkpointInterval();
    execution.opener();
  }

  /** Computes the run, prints its result, closes the recording and returns the exit status. */
  int compute(Recording recording, StoreOption store, boolean json, Console console) {
    Scenario scenario = recording.scenario();
    Interruption interruption =
        new Interruption(
            () -> {
              console.say("taking a checkpoint before stopping...");
              recording.stop();
            });
    try (interruption;
        recording) {
      try (Engine engine = execution.opener().apply(scenario)) {
        RunReport report;
        try (ProgressLine progress = ProgressLine.onTerminal(console.err(), scenario.duration())) {
          report =
              recording.run(
                  engine,
                  execution.cells(),
                  checkpointInterval(),
                  RunObserver.ofProgress(progress));
        }
        console.print(report, json);
        recording
            .storeFailure()
            .ifPresent(why -> console.say("the result is printed, but not stored: " + why));
        return recording.storeFailure().isPresent() ? 1 : 0;
      } catch (RunStoppedException e) {
        console.say(
            e.getMessage()
                + recording
                    .storeFailure()
                    .map(why -> ", but the checkpoint is not stored: " + why)
                    .orElse("")
                + ". To go on:\n  "
                + store.resumeCommand(recording.id()));
        return INTERRUPTED;
      } catch (MemberLostException e) {
        throw new RunFailedException(
            e.getMessage() + "\nTo go on:\n  " + store.resumeCommand(recording.id()));
      }
    }
  }

  private Duration checkpointInterval() {
    return interval == null
        ? RunArchive.USUAL_CHECKPOINT_INTERVAL
        : Duration.ofNanos(Flags.of(INTERVAL_FLAG, interval).timeOrInfinite(INTERVAL_FLAG));
  }
}

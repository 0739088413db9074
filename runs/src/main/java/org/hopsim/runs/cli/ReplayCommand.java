package org.hopsim.runs.cli;

import java.util.function.Function;
import org.hopsim.api.Time;
import org.hopsim.engine.Engine;
import org.hopsim.engine.RunObserver;
import org.hopsim.engine.store.Store;
import org.hopsim.node.Scenario;
import org.hopsim.runs.result.RunReport;
import org.hopsim.runs.stored.Replay;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "replay",
    description = "Compute a stored run again, and check it against its recorded digests.",
    sortOptions = false)
final class ReplayCommand implements Runnable {
  @Spec @Nullable CommandSpec spec;

  @Mixin StoredRunOptions stored = new StoredRunOptions();

  @Option(
      names = "--from",
      paramLabel = "TIME",
      description = "Start at the last checkpoint before this time.")
  String from = "0s";

  @Option(
      names = "--to",
      paramLabel = "TIME",
      description = "Stop at the first recorded digest from this time on.")
  @Nullable String to;

  @Mixin ExecutionOptions execution = new ExecutionOptions();

  @Override
  public void run() {
    Console console = Console.of(spec);
    Function<Scenario, Engine> engines = execution.opener();
    long fromTime = Flags.of("--from", from).time("--from");
    long toTime = to == null ? Time.NEVER : Flags.of("--to", to).time("--to");
    Replay replay;
    try (Store store = stored.store.open()) {
      replay = new Replay(store, stored.run, fromTime, toTime, console::warn);
    }
    RunReport report;
    try (Engine engine = engines.apply(replay.loaded().scenario());
        ProgressLine progress = ProgressLine.onTerminal(console.err(), replay.end())) {
      report = replay.run(engine, execution.cells(), RunObserver.ofProgress(progress));
    }
    console.say(
        "replayed from %s to %s, and the digests match the record; the figures count from 0s"
            .formatted(Time.format(replay.start()), Time.format(replay.end())));
    console.print(report, stored.json);
  }
}

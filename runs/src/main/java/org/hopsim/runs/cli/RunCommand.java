package org.hopsim.runs.cli;

import java.util.concurrent.Callable;
import org.hopsim.api.BadInputException;
import org.hopsim.engine.Engine;
import org.hopsim.engine.RunObserver;
import org.hopsim.engine.RunRequest;
import org.hopsim.engine.RunResult;
import org.hopsim.engine.store.Store;
import org.hopsim.engine.store.StoreLocation;
import org.hopsim.node.Scenario;
import org.hopsim.runs.result.RunReport;
import org.hopsim.runs.scenario.LoadedScenario;
import org.hopsim.runs.stored.Recording;
import org.hopsim.runs.stored.RunArchive;
import org.hopsim.runs.stored.RunName;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "run",
    description = "Simulate a scenario, store the run and print its result.",
    sortOptions = false,
    footerHeading = "%nExamples:%n",
    footer = {
      "  hopsim run popup --set seed=2 --set routing.protocol=god",
      "  hopsim run popup --plugin mine.jar --set routing.protocol=mine",
      "  hopsim run reference --set mobility.file=scen-50 --set traffic.file=cbr-50"
    })
final class RunCommand implements Callable<Integer> {
  @Spec @Nullable CommandSpec spec;

  @Mixin ScenarioOptions input = new ScenarioOptions();

  @Mixin StoreOption store = new StoreOption();

  @Option(names = "--no-store", description = "Keep no record of the run.")
  boolean noStore;

  @Option(names = "--label", paramLabel = "TEXT", description = "A note that list shows and finds.")
  String label = "";

  @Mixin RecordingOptions recording = new RecordingOptions();

  @Override
  public Integer call() {
    Console console = Console.of(spec);
    recording.check();
    if (noStore) {
      runUnstored(console);
      return 0;
    }
    StoreLocation location = store.location();
    Store.preload(location);
    LoadedScenario loaded = input.load(0, console.err());
    try (RunArchive archive = RunArchive.openOrCreate(location, console::warn)) {
      RunName name = new RunName(input.scenario, label, "");
      return recording.compute(archive.begin(name, loaded), store, input.json, console);
    }
  }

  private void runUnstored(Console console) {
    if (store.given != null) {
      throw new BadInputException("--store and --no-store contradict each other; leave one out");
    }
    if (recording.interval != null || !label.isEmpty()) {
      console.warn("--checkpoint-every and --label have no effect with --no-store");
    }
    ExecutionOptions execution = recording.execution;
    Scenario scenario = input.load(0, console.err()).scenario();
    RunResult result;
    try (Engine engine = execution.opener().apply(scenario);
        ProgressLine progress = ProgressLine.onTerminal(console.err(), scenario.duration())) {
      result =
          engine.run(
              RunRequest.whole(scenario, execution.cells(), RunObserver.ofProgress(progress)));
    }
    console.print(RunReport.of(Recording.randomId(), scenario, result), input.json);
  }
}

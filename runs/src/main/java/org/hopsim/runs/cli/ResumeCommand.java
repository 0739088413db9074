package org.hopsim.runs.cli;

import java.util.Optional;
import java.util.concurrent.Callable;
import org.hopsim.api.Time;
import org.hopsim.engine.store.RunSummary;
import org.hopsim.runs.result.RunListing;
import org.hopsim.runs.stored.Recording;
import org.hopsim.runs.stored.RunArchive;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
    name = "resume",
    description = "Finish a stored run from its latest checkpoint, and print its result.",
    sortOptions = false,
    footerHeading = "%nExamples:%n",
    footer = {"  hopsim resume last", "  hopsim resume 3fa9 --store results.db --local-cluster 2"})
final class ResumeCommand implements Callable<Integer> {
  @Spec @Nullable CommandSpec spec;

  @Mixin StoredRunOptions stored = new StoredRunOptions();

  @Mixin PluginOption plugins = new PluginOption();
  @Mixin RecordingOptions recording = new RecordingOptions();

  @Override
  public Integer call() {
    Console console = Console.of(spec);
    recording.check();
    plugins.load();
    try (RunArchive archive = RunArchive.open(stored.store.location(), console::warn)) {
      RunSummary run = archive.store().find(stored.run);
      String name =
          "run " + run.id() + " (" + run.scenario() + ", started " + RunListing.started(run) + ")";
      Optional<Recording> rest = archive.resume(run.id());
      if (rest.isPresent()) {
        console.say("resuming " + name + " from " + Time.format(rest.get().startTime()));
        return recording.compute(rest.get(), stored.store, stored.json, console);
      }
      console.say(
          name
              + " has already finished"
              + (stored.run.equals("last") ? ", and no later run had begun" : ""));
      console.print(RunArchive.report(archive.store(), run.id()).orElseThrow(), stored.json);
      return 0;
    }
  }
}

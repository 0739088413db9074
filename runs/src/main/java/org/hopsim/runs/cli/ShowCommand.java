package org.hopsim.runs.cli;

import java.util.List;
import java.util.stream.Stream;
import org.hopsim.api.BadInputException;
import org.hopsim.engine.store.RunSummary;
import org.hopsim.engine.store.Store;
import org.hopsim.runs.result.RunListing;
import org.hopsim.runs.stored.RunArchive;
import org.hopsim.runs.stored.ScenarioRecord;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "show",
    description = "Print a stored run's result, without computing it.",
    sortOptions = false,
    footerHeading = "%nExamples:%n",
    footer = {"  hopsim show last --json", "  hopsim show 3fa9 --settings > again.conf"})
final class ShowCommand implements Runnable {
  @Spec @Nullable CommandSpec spec;

  @Mixin StoredRunOptions stored = new StoredRunOptions();

  @Option(names = "--series", description = "Print the totals and the digest over time, as CSV.")
  boolean series;

  @Option(names = "--settings", description = "Print every setting, as a scenario file.")
  boolean settings;

  @Override
  public void run() {
    if (Stream.of(stored.json, series, settings).filter(given -> given).count() > 1) {
      throw new BadInputException("give only one of --json, --series and --settings");
    }
    Console console = Console.of(spec);
    try (Store store = stored.store.open()) {
      RunSummary run = store.find(stored.run);
      if (series) {
        console.out().print(RunListing.series(store.history(run.id()).samples()));
      } else if (settings) {
        console.out().print(ScenarioRecord.settingsText(store.outline(run.id()).definition()));
      } else {
        RunArchive.report(store, run.id())
            .ifPresentOrElse(
                report -> console.print(report, stored.json),
                () -> showUnfinished(store, run, console));
      }
    }
  }

  private void showUnfinished(Store store, RunSummary run, Console console) {
    RunListing.Line line = RunListing.Line.of(store, run);
    List<Long> checkpoints = store.checkpointTimes(run.id());
    console
        .out()
        .print(
            stored.json
                ? RunListing.unfinishedJson(line, checkpoints)
                : RunListing.unfinishedText(line, checkpoints));
    if (!line.running()) {
      console.say(
          "this run has no result yet. To finish it:\n  " + stored.store.resumeCommand(run.id()));
    }
  }
}

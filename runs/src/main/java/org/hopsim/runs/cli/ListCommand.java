package org.hopsim.runs.cli;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.hopsim.engine.store.RunSummary;
import org.hopsim.engine.store.Store;
import org.hopsim.runs.result.RunListing;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "list",
    description = "List the stored runs, the latest last.",
    sortOptions = false,
    footerHeading = "%nExamples:%n",
    footer = {"  hopsim list", "  hopsim list popup --all --store results.db"})
final class ListCommand implements Runnable {
  private static final int USUAL_LINES = 40;

  @Spec @Nullable CommandSpec spec;

  @Parameters(
      paramLabel = "TEXT",
      arity = "0..1",
      description = "Only runs whose scenario or label contains this.")
  String containing = "";

  @Option(names = "--all", description = "List all runs, not only the latest " + USUAL_LINES + ".")
  boolean all;

  @Option(
      names = "--json",
      description = "Print one JSON object, with all runs, instead of a table.")
  boolean json;

  @Mixin StoreOption store = new StoreOption();

  @Override
  public void run() {
    Console console = Console.of(spec);
    List<RunListing.Line> lines = new ArrayList<>();
    int found = 0;
    if (!Store.isAbsent(store.location())) {
      try (Store opened = store.open()) {
        List<RunSummary> runs = opened.list(containing);
        found = runs.size();
        runs.stream()
            .limit(all || json ? found : USUAL_LINES)
            .forEach(run -> lines.add(RunListing.Line.of(opened, run)));
      }
    }
    Collections.reverse(lines);
    console.out().print(json ? RunListing.json(lines) : RunListing.table(lines));
    console.out().flush();
    if (found == 0) {
      console.say(
          Store.isAbsent(store.location())
              ? "there is no store " + store.location() + "; hopsim run makes one"
              : "there are no "
                  + (containing.isEmpty() ? "" : "such ")
                  + "runs in "
                  + store.location());
    } else if (found > lines.size()) {
      console.say(
          "these are the latest " + lines.size() + " of " + found + " runs; --all lists all");
    }
  }
}

package org.hopsim.runs.cli;

import java.util.ArrayList;
import java.util.List;
import org.hopsim.engine.store.RunSummary;
import org.hopsim.engine.store.Store;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "delete",
    description = "Remove stored runs for good.",
    sortOptions = false,
    footerHeading = "%nExamples:%n",
    footer = {"  hopsim delete last", "  hopsim delete 3fa9 c071 --store results.db"})
final class DeleteCommand implements Runnable {
  @Spec @Nullable CommandSpec spec;

  @Parameters(
      paramLabel = "RUN",
      arity = "1..*",
      description = "An id, a unique prefix of one, or last.")
  List<String> runs = new ArrayList<>();

  @Mixin StoreOption store = new StoreOption();

  @Override
  public void run() {
    try (Store opened = store.open()) {
      // All names are looked up first, so that a slip in one deletes nothing.
      for (RunSummary run : runs.stream().map(opened::find).distinct().toList()) {
        opened.delete(run.id());
        Console.of(spec).out().println("Deleted run " + run.id() + " (" + run.scenario() + ")");
      }
    }
  }
}

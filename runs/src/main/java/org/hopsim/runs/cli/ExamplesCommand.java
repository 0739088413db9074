package org.hopsim.runs.cli;

import static java.util.Objects.requireNonNull;

import org.hopsim.runs.result.Columns;
import org.hopsim.runs.scenario.Examples;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "examples",
    description = "List the bundled scenarios and studies, or print one to edit.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  hopsim examples popup > mine.conf",
      "  hopsim examples reference --plugin mine.jar"
    })
final class ExamplesCommand implements Runnable {
  @Spec @Nullable CommandSpec spec;

  @Parameters(
      paramLabel = "NAME",
      arity = "0..1",
      description = "The one to print.",
      completionCandidates = CompletionCommand.AllExamples.class)
  @Nullable String name;

  @Mixin PluginOption plugins = new PluginOption();

  @Override
  public void run() {
    plugins.load();
    requireNonNull(spec).commandLine().getOut().print(name == null ? list() : Examples.text(name));
  }

  private static String list() {
    Columns table = new Columns("ll");
    Examples.descriptions().forEach(table::row);
    Examples.studies().forEach((study, description) -> table.row(study, "Study: " + description));
    return table.render();
  }
}

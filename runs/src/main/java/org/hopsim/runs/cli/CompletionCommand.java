package org.hopsim.runs.cli;

import static java.util.Objects.requireNonNull;

import java.util.Iterator;
import java.util.stream.Stream;
import org.hopsim.runs.scenario.Examples;
import org.jspecify.annotations.Nullable;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
    name = "completion",
    description = "Print a script that completes hopsim's words in bash and zsh.",
    footerHeading = "%nExample:%n",
    footer = "  source <(hopsim completion)")
final class CompletionCommand implements Runnable {
  @Spec @Nullable CommandSpec spec;

  /** The bundled scenarios. Where none fits, the shell offers files. */
  static final class Scenarios implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Examples.descriptions().keySet().iterator();
    }
  }

  static final class Studies implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Examples.studies().keySet().iterator();
    }
  }

  static final class AllExamples implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Stream.concat(
              Examples.descriptions().keySet().stream(), Examples.studies().keySet().stream())
          .iterator();
    }
  }

  @Override
  public void run() {
    Console.of(spec)
        .out()
        .print(AutoComplete.bash("hopsim", requireNonNull(spec).root().commandLine()));
  }
}

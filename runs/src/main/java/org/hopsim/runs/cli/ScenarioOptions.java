package org.hopsim.runs.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.hopsim.runs.input.InputFiles;
import org.hopsim.runs.scenario.LoadedScenario;
import org.hopsim.runs.scenario.Overrides;
import org.hopsim.runs.scenario.ScenarioSource;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments of every command that reads a scenario. */
final class ScenarioOptions {
  @Parameters(
      paramLabel = "SCENARIO",
      description = "A HOCON or JSON file, or the name of a bundled scenario.",
      completionCandidates = CompletionCommand.Scenarios.class)
  String scenario = "";

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Override a key, as in --set duration=60s. May be repeated.")
  List<String> assignments = new ArrayList<>();

  @Mixin PluginOption plugins = new PluginOption();

  @Option(names = "--json", description = "Print one JSON object instead of a table.")
  boolean json;

  /** Loads the scenario, with its movement up to a time at least, and prints its warnings. */
  LoadedScenario load(long movementUntil, PrintWriter err) {
    plugins.load();
    LoadedScenario loaded =
        ScenarioSource.open(scenario, InputFiles.local())
            .load(Overrides.parse(assignments), movementUntil);
    loaded.warnings().forEach(warning -> err.println("hopsim: warning: " + warning));
    err.flush();
    return loaded;
  }
}

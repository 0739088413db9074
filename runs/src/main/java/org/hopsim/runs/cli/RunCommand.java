package org.hopsim.runs.cli;

import static java.util.Objects.requireNonNull;

import java.io.PrintWriter;
import java.util.HexFormat;
import java.util.concurrent.ThreadLocalRandom;
import org.hopsim.engine.Engine;
import org.hopsim.engine.EngineOptions;
import org.hopsim.engine.RunResult;
import org.hopsim.node.Scenario;
import org.hopsim.runs.result.ResultJson;
import org.hopsim.runs.result.ResultTable;
import org.hopsim.runs.result.RunReport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "run",
    description = "Simulate a scenario and print its result.",
    sortOptions = false,
    footerHeading = "%nExamples:%n",
    footer = {
      "  hopsim run popup --set seed=2 --set routing.protocol=god",
      "  hopsim run reference --set mobility.file=scen-50 --set traffic.file=cbr-50"
    })
final class RunCommand implements Runnable {
  private static final int MAX_PARALLELISM = 1024;

  @Spec @Nullable CommandSpec spec;

  @Mixin ScenarioOptions input = new ScenarioOptions();

  @Option(
      names = "--cells",
      paramLabel = "N",
      description = "Split the area into N cells. Changes the speed, never the result.")
  String cells = "auto";

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Use N threads. Changes the speed, never the result.")
  String threads = "auto";

  @Option(names = "--no-store", description = "Keep no record of the run.")
  boolean noStore;

  @Override
  public void run() {
    PrintWriter err = requireNonNull(spec).commandLine().getErr();
    EngineOptions options = new EngineOptions(count("--cells", cells), count("--threads", threads));
    Scenario scenario = input.load(0, err).scenario();
    RunResult result;
    try (ProgressLine progress = ProgressLine.onTerminal(err, scenario.duration())) {
      result = Engine.run(scenario, options, progress);
    }
    String id = HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextInt());
    RunReport report = RunReport.of(id, scenario, result);
    spec.commandLine()
        .getOut()
        .print(input.json ? ResultJson.render(report) : ResultTable.render(report));
  }

  /** The engine takes 0 as leave to choose. */
  private static int count(String flag, String value) {
    return value.equals("auto") ? 0 : Flags.of(flag, value).integer(flag, 1, MAX_PARALLELISM);
  }
}

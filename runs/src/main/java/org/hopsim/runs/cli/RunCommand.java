package org.hopsim.runs.cli;

import static java.util.Objects.requireNonNull;

import java.io.PrintWriter;
import java.util.HexFormat;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Function;
import org.hopsim.engine.Engine;
import org.hopsim.engine.RunObserver;
import org.hopsim.engine.RunRequest;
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
  @Spec @Nullable CommandSpec spec;

  @Mixin ScenarioOptions input = new ScenarioOptions();

  @Mixin ExecutionOptions execution = new ExecutionOptions();

  @Option(names = "--no-store", description = "Keep no record of the run.")
  boolean noStore;

  @Override
  public void run() {
    PrintWriter err = requireNonNull(spec).commandLine().getErr();
    Function<Scenario, Engine> engines = execution.opener();
    Scenario scenario = input.load(0, err).scenario();
    RunResult result;
    try (Engine engine = engines.apply(scenario);
        ProgressLine progress = ProgressLine.onTerminal(err, scenario.duration())) {
      result =
          engine.run(
              RunRequest.whole(scenario, execution.cells(), RunObserver.ofProgress(progress)));
    }
    String id = HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextInt());
    RunReport report = RunReport.of(id, scenario, result);
    spec.commandLine()
        .getOut()
        .print(input.json ? ResultJson.render(report) : ResultTable.render(report));
  }
}

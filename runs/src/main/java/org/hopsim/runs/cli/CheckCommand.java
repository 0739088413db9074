package org.hopsim.runs.cli;

import static java.util.Objects.requireNonNull;

import java.util.OptionalLong;
import org.hopsim.runs.result.ScenarioSummary;
import org.hopsim.runs.scenario.LoadedScenario;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "check",
    description = "Read a scenario and describe it, without running it.",
    sortOptions = false,
    footerHeading = "%nExample:%n",
    footer = "  hopsim check popup --set nodes=20 --positions-at 40s")
final class CheckCommand implements Runnable {
  private static final String POSITIONS_AT = "--positions-at";

  @Spec @Nullable CommandSpec spec;

  @Mixin ScenarioOptions input = new ScenarioOptions();

  @Option(
      names = POSITIONS_AT,
      paramLabel = "TIME",
      description = "Also list where each node is at this time, such as 40s.")
  @Nullable String positionsAt;

  @Override
  public void run() {
    OptionalLong time =
        positionsAt == null
            ? OptionalLong.empty()
            : OptionalLong.of(Flags.of(POSITIONS_AT, positionsAt).time(POSITIONS_AT));
    LoadedScenario loaded = input.load(time.orElse(0), requireNonNull(spec).commandLine().getErr());
    ScenarioSummary summary = new ScenarioSummary(loaded.scenario(), loaded.mobilityModel(), time);
    spec.commandLine().getOut().print(input.json ? summary.json() : summary.table());
  }
}

package org.hopsim.runs.cli;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.hopsim.engine.Engine;
import org.hopsim.engine.EngineOptions;
import org.hopsim.engine.LocalEngine;
import org.hopsim.engine.Sizing;
import org.hopsim.engine.cluster.ClusterEngine;
import org.hopsim.node.Scenario;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that say where one run is computed. They change its speed, never its result. */
final class ExecutionOptions {
  @Option(
      names = "--cells",
      paramLabel = "N",
      description = "Split the area into N cells. Changes the speed, never the result.")
  String cells = "auto";

  @Option(
      names = "--threads",
      paramLabel = "N",
      description =
          "Use N threads per JVM; members of --cluster have their own. Changes the speed, never the result.")
  String threads = "auto";

  @Mixin ClusterOptions cluster = new ClusterOptions();

  /** Zero leaves the choice to the engine. */
  int cells() {
    return Flags.countOrAuto("--cells", cells);
  }

  /** Checks the flags, and returns how to open an engine that suits a scenario. */
  Function<Scenario, Engine> opener() {
    EngineOptions options = new EngineOptions(cells(), Flags.countOrAuto("--threads", threads));
    Optional<Supplier<ClusterEngine>> members = cluster.opener(options.threads());
    return scenario ->
        members.isPresent()
            ? members.get().get()
            : new LocalEngine(Sizing.threads(scenario, options));
  }
}

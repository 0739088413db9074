package org.hopsim.simulation;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.hopsim.engine.Engine;
import org.hopsim.engine.EngineOptions;
import org.hopsim.engine.RunFailedException;
import org.hopsim.engine.RunResult;
import org.hopsim.runs.input.InputFiles;
import org.hopsim.runs.result.RunReport;
import org.hopsim.runs.scenario.LoadedScenario;
import org.hopsim.runs.scenario.Overrides;
import org.hopsim.runs.scenario.ScenarioSource;
import org.hopsim.runs.stored.Recording;

/**
 * A scenario to run from Java, as {@code hopsim run --no-store} would.
 *
 * <pre>{@code
 * Result result = Simulation.of("popup").set("nodes", 20).set("duration", "60s").run();
 * }</pre>
 *
 * <p>It is immutable, and any number may run at once. A protocol of your own is found if its {@link
 * ProtocolProvider} is registered on the class path.
 */
public final class Simulation {
  private final String scenario;
  private final List<String> assignments;

  private Simulation(String scenario, List<String> assignments) {
    this.scenario = scenario;
    this.assignments = assignments;
  }

  /** The file at this path or, if there is none, the bundled scenario of this name. */
  public static Simulation of(String pathOrName) {
    return new Simulation(pathOrName, List.of());
  }

  public static Simulation of(Path file) {
    return of(file.toAbsolutePath().toString());
  }

  /** A copy with one key overridden. The value's text is read as that of {@code --set} is. */
  public Simulation set(String key, Object value) {
    return new Simulation(
        scenario, Stream.concat(assignments.stream(), Stream.of(key + "=" + value)).toList());
  }

  /**
   * Reads the scenario and runs it in this JVM. Nothing is stored or printed.
   *
   * @throws BadInputException if the scenario or a file that it names has a fault
   * @throws IllegalStateException if the run cannot be finished, as when its protocol throws
   */
  public Result run() {
    LoadedScenario loaded =
        ScenarioSource.open(scenario, InputFiles.local()).load(Overrides.parse(assignments));
    try {
      RunResult result = Engine.run(loaded.scenario(), new EngineOptions(0, 0), time -> {});
      return new Result(
          RunReport.of(Recording.randomId(), loaded.scenario(), result), loaded.warnings());
    } catch (RunFailedException e) {
      throw new IllegalStateException(e.getMessage(), e);
    }
  }
}

package org.hopsim.runs.export;

import static org.assertj.core.api.Assertions.assertThat;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hopsim.engine.Engine;
import org.hopsim.engine.LocalEngine;
import org.hopsim.engine.RunObserver;
import org.hopsim.engine.RunRequest;
import org.hopsim.engine.RunTracer;
import org.hopsim.node.Scenario;
import org.hopsim.node.ledger.Outcome;
import org.hopsim.runs.input.InputFiles;
import org.hopsim.runs.scenario.ScenarioSource;
import org.hopsim.support.Prerequisites;

/** Runs scenarios under exports, and other programs on what they write. */
public final class Traced {
  /**
   * Fast nodes, hidden terminals and a short queue give retries, lost ACKs and drops of several
   * kinds. Datagrams begin with RTS/CTS in one flow and not in the others.
   */
  private static final List<String> ROUGH =
      List.of(
          "nodes=14",
          "duration=20s",
          "area { width = 900m, height = 400m }",
          "mobility.model=random-direction",
          "mobility.random-direction.speed=[10m/s, 30m/s]",
          "radio { carrier-sense-range = 250m, rts-cts = on, rts-threshold = 600B, queue = 5 }",
          "routing.protocol=olsrv2",
          """
          traffic.flows = [
            { src = 0, dst = 1, size = 1001B, interval = 30ms }
            { src = 2, dst = 3, size = 64B, interval = 20ms }
            { src = 4, dst = 5, size = 512B, interval = 25ms }
            { src = 6, dst = 0, size = 3B, interval = 100ms }
          ]""");

  private Traced() {}

  /** Each change is a piece of HOCON. */
  public static Scenario rough(String... changes) {
    return scenario(
        "reference", Stream.concat(ROUGH.stream(), Stream.of(changes)).toArray(String[]::new));
  }

  /** Routers a, b and c in a line with one flow from end to end, and a router far from all. */
  public static Scenario chain(String... changes) {
    String chain =
        """
        duration = 20s
        routing.protocol = olsrv2
        mobility.model = static
        mobility.static.positions = [
          {name = a, x = 0m, y = 0m}, {name = b, x = 200m, y = 0m}, {name = c, x = 400m, y = 0m}
          {name = "</script><b>far", x = 900m, y = 300m}, {name = "=1+1", x = 900m, y = 0m}
        ]
        traffic.flows = [
          {src = a, dst = c, start = 15s, interval = 1s}
          {src = "=1+1", dst = "</script><b>far", start = 15s, interval = 1s}
        ]""";
    return scenario("reference", chain, String.join("\n", changes));
  }

  public static Scenario scenario(String name, String... changes) {
    Config overrides = ConfigFactory.parseString(String.join("\n", changes));
    return ScenarioSource.open(name, InputFiles.local()).load(overrides).scenario();
  }

  public static Selection all(Scenario scenario) {
    return between(scenario, 0, scenario.duration());
  }

  /** With no nodes given, all are selected. */
  public static Selection between(Scenario scenario, long from, long to, int... nodes) {
    BitSet selected = new BitSet();
    selected.set(0, scenario.nodes(), nodes.length == 0);
    Arrays.stream(nodes).forEach(selected::set);
    return new Selection(from, to, selected);
  }

  public static Outcome write(Scenario scenario, Path file, Function<OutputFile, Export> export) {
    try (OutputFiles files = new OutputFiles()) {
      Outcome outcome = run(scenario, export.apply(files.open("--test", file.toString())));
      files.commit();
      return outcome;
    }
  }

  public static Outcome run(Scenario scenario, Export... exports) {
    Tracing tracing = new Tracing(scenario, scenario.duration(), List.of(exports));
    RunObserver observer =
        new RunObserver() {
          @Override
          public RunTracer tracer() {
            return tracing;
          }
        };
    // Two threads, so that routers take their turns in no fixed order.
    try (Engine engine = new LocalEngine(2)) {
      return engine.run(RunRequest.whole(scenario, 0, observer)).outcome();
    }
  }

  /** The output of a program on the PATH, which must succeed. */
  public static List<String> output(String program, String... arguments)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(arguments));
    command.add(0, Prerequisites.program(program).toString());
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD);
    builder.environment().put("LC_ALL", "C");
    Process process = builder.start();
    List<String> lines = process.inputReader(StandardCharsets.UTF_8).lines().toList();
    assertThat(process.waitFor()).as("the status of %s", command).isZero();
    return lines;
  }
}

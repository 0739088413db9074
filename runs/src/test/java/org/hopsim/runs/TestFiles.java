package org.hopsim.runs;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hopsim.channel.mobility.Movement;
import org.hopsim.node.Scenario;
import org.hopsim.runs.input.InputFiles;
import org.hopsim.runs.scenario.LoadedScenario;
import org.hopsim.runs.scenario.Overrides;
import org.hopsim.runs.scenario.ScenarioSource;
import org.hopsim.support.Prerequisites;

/** Input files in memory, and the scenarios that are loaded from them. */
public final class TestFiles implements InputFiles {
  private final Map<String, byte[]> contents = new HashMap<>();
  private List<String> warnings = List.of();

  public TestFiles with(String name, String text) {
    return with(name, text.getBytes(StandardCharsets.UTF_8));
  }

  public TestFiles with(String name, byte[] bytes) {
    contents.put(name, bytes);
    return this;
  }

  /** Takes a file from the shared samples, under a name of the test's choice. */
  public TestFiles withSample(String name, String sample) {
    return with(
        name, InputFiles.local().read(Prerequisites.shared("samples/" + sample)).orElseThrow());
  }

  @Override
  public Optional<byte[]> read(Path path) {
    return path.startsWith(BUNDLED)
        ? InputFiles.local().read(path)
        : Optional.ofNullable(contents.get(path.toString()));
  }

  public LoadedScenario load(String scenario, String... assignments) {
    LoadedScenario loaded =
        ScenarioSource.open(scenario, this).load(Overrides.parse(List.of(assignments)));
    warnings =
        loaded.warnings().stream().filter(text -> !text.startsWith("there is no traffic")).toList();
    return loaded;
  }

  /** What the file gives in a run of one second, or as the assignments say. */
  public Movement movement(String file, String... assignments) {
    String[] all =
        Stream.concat(Stream.of("mobility.file=" + file, "duration=1s"), Stream.of(assignments))
            .toArray(String[]::new);
    Scenario scenario = load("reference", all).scenario();
    return new Movement(scenario.nodeNames(), scenario.trajectories());
  }

  /** Of the latest load, but for the lack of traffic. */
  public List<String> warnings() {
    return warnings;
  }
}

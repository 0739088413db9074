package org.hopsim.runs.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hopsim.api.Time.seconds;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.hopsim.api.Time;
import org.hopsim.node.Scenario;
import org.hopsim.node.traffic.Flow;
import org.hopsim.runs.input.InputFiles;
import org.junit.jupiter.api.Test;

class ScenarioSourceTest {
  private final Map<Path, String> files = new HashMap<>();

  private static String nodeAt(int x) {
    return "$node_(0) set X_ " + x + "\n$node_(0) set Y_ 0\n";
  }

  private LoadedScenario load(String name, String... assignments) {
    InputFiles input =
        path ->
            Optional.ofNullable(files.get(path)).map(text -> text.getBytes(StandardCharsets.UTF_8));
    return ScenarioSource.open(name, input).load(Overrides.parse(List.of(assignments)));
  }

  private Scenario scenario(String text, String... assignments) {
    files.put(Path.of("study/s.conf"), text);
    return load("study/s.conf", assignments).scenario();
  }

  private double firstX(String text, String... assignments) {
    return scenario(text, assignments).trajectories().get(0).xAt(0);
  }

  @Test
  void aFileWithNoKeysIsTheReference() {
    files.put(Path.of("empty"), "{}");
    assertThat(load("empty").settings()).isEqualTo(load("reference").settings());
    assertThat(load("empty").scenario().nodes()).isEqualTo(50);
  }

  @Test
  void jsonUnquotedHoconAndFlagsAllSayTheSame() {
    Scenario json =
        scenario(
            """
            {"radio": {"standard": "802.11a", "rts-cts": true}, "traffic": {"file": null},
             "mobility": {"model": "random-waypoint", "random-waypoint": {"speed": ["5m/s", "10m/s"]}}}
            """);
    Scenario hocon =
        scenario(
            """
            radio { standard = 802.11a, rts-cts = on }
            mobility { model = random-waypoint, random-waypoint.speed = [5m/s, 10 m/s] }
            """);
    Scenario flags =
        scenario(
            "{}",
            "radio.standard=802.11a",
            "radio.rts-cts = on",
            "mobility.model=random-waypoint",
            "mobility.random-waypoint.speed=5m/s,10m/s");
    assertThat(json.radio().standard().label()).isEqualTo("802.11a");
    for (Scenario other : List.of(hocon, flags)) {
      assertThat(other).usingRecursiveComparison().isEqualTo(json);
    }
  }

  @Test
  void theLastFlagWinsAndNullRestoresTheDefault() {
    assertThat(scenario("seed = 5", "seed=6", "seed=-7").seed()).isEqualTo(-7);
    assertThat(scenario("seed = 5", "seed=null").seed()).isEqualTo(1);
    assertThat(scenario("traffic.streams.count = 5", "traffic.streams=null").flows()).isEmpty();
  }

  @Test
  void substitutionsSeeFlagsAndDefaults() {
    Scenario scenario =
        scenario(
            "seed = ${radio.queue}, traffic.flows += {src = 0, dst = 1, interval = ${duration}}",
            "duration=4s");
    assertThat(scenario.seed()).isEqualTo(50);
    assertThat(scenario.flows()).containsExactly(Flow.steady(0, 1, 0, Time.NEVER, 512, 0.25));
  }

  @Test
  void aListedFlowsRateCountsPayload() {
    assertThat(
            scenario("{}", "traffic.flows={src=3, dst=1, start=1s, stop=2s, size=1kB, rate=2Mbps}")
                .flows())
        .containsExactly(Flow.steady(3, 1, seconds(1), seconds(2), 1000, 250));
  }

  @Test
  void aPathIsRelativeToTheFileThatItIsWrittenIn() {
    files.put(Path.of("m.txt"), nodeAt(1));
    files.put(Path.of("study/m.txt"), nodeAt(2));
    files.put(Path.of("study/common/m.txt"), nodeAt(3));
    files.put(Path.of("study/common/base.conf"), "mobility.file = m.txt");
    assertThat(firstX("mobility.file = m.txt")).isEqualTo(2);
    assertThat(firstX("include \"common/base.conf\"")).isEqualTo(3);
    assertThat(firstX("include required(\"common/base\")")).isEqualTo(3);
  }

  @Test
  void aFlagsPathIsTriedInTheWorkingFolderFirst() {
    String name = "my runs/12:30 #1, b=2.txt";
    files.put(Path.of("study", name), nodeAt(2));
    assertThat(firstX("{}", "mobility.file=" + name)).isEqualTo(2);
    files.put(Path.of(name), nodeAt(1));
    assertThat(firstX("{}", "mobility.file=" + name)).isEqualTo(1);
  }

  @Test
  void aFileWinsOverABundledScenarioOfItsName() {
    files.put(Path.of("popup"), "nodes = 3");
    assertThat(load("popup").scenario().nodes()).isEqualTo(3);
  }

  @Test
  void theSeedChangesMovementAndTrafficAndTheProtocolNeither() {
    ScenarioSource popup = ScenarioSource.open("popup", InputFiles.local());
    Function<String, Scenario> with =
        change -> popup.load(Overrides.parse(List.of(change))).scenario();
    Scenario base = with.apply("seed=1");
    Scenario otherSeed = with.apply("seed=2");
    Scenario otherProtocol = with.apply("routing.protocol=god");
    assertThat(otherSeed.flows()).doesNotContainAnyElementsOf(base.flows());
    assertThat(otherSeed.trajectories())
        .usingRecursiveComparison()
        .isNotEqualTo(base.trajectories());
    assertThat(otherProtocol.flows()).isEqualTo(base.flows());
    assertThat(otherProtocol.trajectories())
        .usingRecursiveComparison()
        .isEqualTo(base.trajectories());
    assertThat(with.apply("mobility.model=random-waypoint").flows()).isEqualTo(base.flows());
  }
}

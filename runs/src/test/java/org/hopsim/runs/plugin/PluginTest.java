package org.hopsim.runs.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.hopsim.api.Time;
import org.hopsim.engine.Engine;
import org.hopsim.engine.LocalEngine;
import org.hopsim.engine.RunFailedException;
import org.hopsim.engine.RunObserver;
import org.hopsim.engine.RunStoppedException;
import org.hopsim.engine.plugin.Plugins;
import org.hopsim.engine.store.StoreLocation;
import org.hopsim.runs.Hopsim;
import org.hopsim.runs.HopsimProcess;
import org.hopsim.runs.input.InputFiles;
import org.hopsim.runs.scenario.LoadedScenario;
import org.hopsim.runs.scenario.Overrides;
import org.hopsim.runs.scenario.ScenarioSource;
import org.hopsim.runs.stored.Recording;
import org.hopsim.runs.stored.RunArchive;
import org.hopsim.runs.stored.RunName;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A protocol in a jar of its own, through the commands. */
class PluginTest {
  private static final String SCENARIO =
      """
      duration = 10s, nodes = 12, host-latency = 5ms
      area { width = 600m, height = 300m }
      routing.protocol = hoarder
      traffic.flows = [{ src = 0, dst = 1, interval = 1s }]
      """;

  @TempDir static Path built;
  private static PluginFiles hoarder;
  private static String plugin;
  private static String slower;
  private static String scenario;
  private static String digest;

  @TempDir Path folder;

  @BeforeAll
  static void buildPlugins() throws IOException {
    hoarder = PluginFiles.compileHoarder(built);
    plugin = hoarder.write(built.resolve("hoarder.jar"));
    slower = hoarder.replacing("500ms", "700ms").write(built.resolve("slower.jar"));
    scenario = Files.writeString(built.resolve("small.conf"), SCENARIO).toString();
    digest = digestOf(Hopsim.execute("run", scenario, plugin, "--no-store", "--json"));
  }

  @AfterAll
  static void unload() {
    Plugins.load(List.of());
  }

  private static String digestOf(Hopsim command) {
    return command.json().get("digest").asText();
  }

  private Hopsim stored(String... words) {
    return Hopsim.execute(
        Stream.concat(Stream.of(words), Stream.of("--json", "--store=" + folder.resolve("runs.db")))
            .toArray(String[]::new));
  }

  private String refusalOf(PluginFiles files) throws IOException {
    return Hopsim.execute("check", scenario, files.write(folder.resolve("bad.jar"))).refusal();
  }

  @Test
  void itHasItsOwnSettingsMessagesCountersAndDropReasons() {
    JsonNode result = stored("run", scenario, plugin, "--set=routing.hoarder.interval=1s").json();

    assertThat(result.at("/counters/news_sent").asInt()).isEqualTo(12 * 10);
    assertThat(result.get("control_packets").asInt()).isEqualTo(12 * 10);
    assertThat(result.at("/drops/not_my_job").asInt()).isEqualTo(10);
    assertThat(Hopsim.execute("examples", "reference", plugin).out()).contains("between messages");
    assertThat(
            Hopsim.execute("check", scenario, plugin, "--set=routing.hoarder.intervl=1s").refusal())
        .contains("did you mean routing.hoarder.interval");
    assertThat(Hopsim.execute("check", scenario).refusal()).contains("needs --plugin");
  }

  @Test
  void aStoredRunGoesOnFromACheckpointOnlyWithItsOwnPlugin() {
    assertThatThrownBy(this::stopHalfWay).isInstanceOf(RunStoppedException.class);

    assertThat(stored("resume", "last").refusal()).contains("needs the plugin hoarder.jar");
    assertThat(stored("resume", "last", slower).refusal()).contains("slower.jar", "is different");
    Hopsim resumed = stored("resume", "last", plugin, "--cells=3");
    assertThat(resumed.json().at("/engine/resumed_from_s").asDouble()).isBetween(5.0, 9.0);
    assertThat(digestOf(resumed)).isEqualTo(digest);

    assertThat(stored("replay", "last").refusal()).contains("needs the plugin hoarder.jar");
    assertThat(digestOf(stored("show", "last"))).isEqualTo(digest);
    assertThat(digestOf(stored("replay", "last", plugin, "--from=9s"))).isEqualTo(digest);
    // The other jar differs only in a default, and the run has kept its own settings.
    Hopsim checked = stored("replay", "last", slower, "--from=9s");
    assertThat(checked.warnings()).contains("is different", "replayed from 0s");
  }

  private void stopHalfWay(String... assignments) {
    Plugins.load(List.of(built.resolve("hoarder.jar")));
    LoadedScenario loaded =
        ScenarioSource.open(scenario, InputFiles.local())
            .load(Overrides.parse(List.of(assignments)));
    StoreLocation location = StoreLocation.parse(folder.resolve("runs.db").toString());
    try (RunArchive archive = RunArchive.openOrCreate(location, warning -> {});
        Recording recording = archive.begin(new RunName("small", "", ""), loaded);
        Engine engine = new LocalEngine(1)) {
      RunObserver stopper =
          RunObserver.ofProgress(
              time -> {
                if (time >= 5 * Time.SECOND) {
                  recording.stop();
                }
              });
      recording.run(engine, 1, Duration.ofHours(1), stopper);
    }
  }

  @Test
  void aStudyReusesARunOnlyWhileThePluginThatItUsedIsTheSame() throws IOException {
    String study =
        Files.writeString(
                folder.resolve("study.conf"),
                """
                scenario = "%s", repetitions = 1
                variants = [{ name = mine }, { name = god, set.routing.protocol = god }]
                """
                    .formatted(scenario))
            .toString();
    String out = "--out=" + folder.resolve("out");
    String repacked = hoarder.with("META-INF/maven/date", "today").write(folder.resolve("a.jar"));
    String changed = hoarder.with("note.txt", "").write(folder.resolve("b.jar"));

    assertThat(
            Stream.of(plugin, repacked, changed)
                .map(jar -> stored("study", study, out, jar).json().get("computed").asInt()))
        .containsExactly(2, 0, 1);
    assertThat(Files.readString(folder.resolve("out/runs.csv"))).contains(digest);
  }

  @Test
  void aRunOfABundledProtocolDoesNotNeedThePluginsThatWereLoaded() {
    String made = digestOf(stored("run", scenario, plugin, "--set=routing.protocol=god"));

    assertThat(digestOf(stored("replay", "last"))).isEqualTo(made);
  }

  @Test
  void membersNeedTheSamePluginAndMayHaveMore() throws Exception {
    String twin = hoarder.replacing("hoarder", "hoarde2").write(folder.resolve("twin.jar"));
    String command = "member --bind 127.0.0.1:0 --threads 1 ";
    try (HopsimProcess first = HopsimProcess.start(folder, command + twin + " " + plugin)) {
      String seed = first.awaitMessage("member ready at (\\S+),");
      try (HopsimProcess second =
          HopsimProcess.start(folder, command + plugin + " --join " + seed)) {
        second.awaitMessage("(member ready)");

        Hopsim run = stored("run", scenario, plugin, "--cluster", seed);
        Hopsim refused = stored("run", scenario, slower, "--cluster", seed);

        assertThat(digestOf(run)).isEqualTo(digest);
        assertThat(run.json().at("/engine/routers_per_member"))
            .hasSize(2)
            .allMatch(routers -> routers.asInt() > 0);
        assertThat(refused.status()).isEqualTo(1);
        assertThat(refused.err()).contains("lacks the plugin slower.jar");
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "lambda | the field oddity of org.example.Hoarder$State holds a lambda",
        "subclass | holds a subclass of java.util.LinkedHashMap",
        "settings | a lambda in org.example.Hoarder holds the Settings",
        "configure | configuring hoarder failed: java.lang.ArithmeticException: no good, at Hoarder.java:"
      })
  void aFaultThatShowsAtOnceIsRefusedBeforeTheRun(String fault, String message) {
    Hopsim check =
        Hopsim.execute("check", scenario, plugin, "--set=routing.hoarder.fault=" + fault);

    assertThat(check.status()).isEqualTo(2);
    assertThat(check.err()).contains("hoarder.jar", message).hasLineCount(1);
  }

  @Test
  void aFieldThatIsFilledLaterIsNamedAtTheCheckpoint() {
    assertThatThrownBy(() -> stopHalfWay("routing.hoarder.fault=node"))
        .isInstanceOf(RunFailedException.class)
        .hasMessageStartingWith("the field oddity of org.example.Hoarder$State holds the Node");
  }

  @Test
  void aFileThatIsNoJarIsRefused() {
    assertThat(Hopsim.execute("check", scenario, "--plugin=absent.jar").refusal())
        .contains("absent.jar: there is no such file");
    assertThat(Hopsim.execute("check", scenario, "--plugin=" + scenario).refusal())
        .contains("not a jar");
    assertThat(Hopsim.execute("check", scenario, "--plugin=" + folder).refusal())
        .contains("is a folder");
  }

  @Test
  void aJarThatCannotGiveAProtocolIsRefused() throws IOException {
    assertThat(refusalOf(hoarder.without(PluginFiles.SERVICES)))
        .contains("registers no protocol", PluginFiles.SERVICES);
    assertThat(refusalOf(hoarder.with(PluginFiles.SERVICES, "org.example.Horder")))
        .contains("org.example.Horder", "must name a public class");
    assertThat(refusalOf(hoarder.without("org/example/Hoarder$State.class")))
        .contains("needs the class org.example.Hoarder$State");
    assertThat(refusalOf(hoarder.with("Later.class", "\u00ca\u00fe\u00ba\u00be\0\0\0\u008f")))
        .contains("compiled for Java 99", "--release 17");
    assertThat(refusalOf(hoarder.replacing("500ms", "5:{ms"))).contains("the defaults of hoarder");
  }

  @Test
  void aNameMustBeFreeAndFitToBeAKey() throws IOException {
    assertThat(refusalOf(hoarder.replacing("\7hoarder", "\4AODV"))).contains("routing.aodv");
    assertThat(refusalOf(hoarder.replacing("\7hoarder", "\3ttl"))).contains("routing.ttl");
    assertThat(refusalOf(hoarder.replacing("hoarder", "hoa.der"))).contains("cannot name");
    assertThat(Hopsim.execute("check", scenario, plugin, slower).refusal())
        .contains("slower.jar", "is taken by a protocol of", "hoarder.jar");
    assertThat(Hopsim.execute("check", scenario, plugin, plugin).status()).isZero();
  }
}

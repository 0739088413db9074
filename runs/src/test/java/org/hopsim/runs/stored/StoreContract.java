package org.hopsim.runs.stored;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hopsim.api.Time.millis;
import static org.hopsim.api.Time.seconds;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.hopsim.api.Time;
import org.hopsim.engine.RunObserver;
import org.hopsim.engine.store.Store;
import org.hopsim.engine.wire.Build;
import org.hopsim.runs.Hopsim;
import org.hopsim.runs.cli.Main;
import org.hopsim.runs.result.RunReport;
import org.hopsim.runs.scenario.LoadedScenario;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a store must do in every kind of database. */
abstract class StoreContract {
  @TempDir Path folder;
  TestStore store;

  /** What to give {@code --store} for a store that does not exist yet. */
  abstract String newStore();

  @BeforeEach
  void prepare() throws IOException {
    store = new TestStore(newStore(), folder);
  }

  @Test
  void aStoredRunIsWholeWithoutItsFiles() throws IOException {
    Hopsim run = store.run("--label", "'; drop table hopsim_runs; --");
    String id = run.json().get("run").asText();
    assertThat(run.json().get("delivered").asInt()).isPositive();
    assertThat(figures(run)).isEqualTo(uninterrupted());
    Files.delete(store.scenario);
    Files.delete(store.flows);

    assertThat(store.hopsim("show", id.substring(0, 3), "--json").out()).isEqualTo(run.out());
    assertThat(store.hopsim("resume", "last", "--json").out()).isEqualTo(run.out());
    assertThat(figures(store.hopsim("replay", id, "--json", "--cells", "2")))
        .isEqualTo(figures(run));
    assertThat(store.hopsim("list", "drop table").out()).contains(id, "finished", "'; drop table");
  }

  @Test
  void aStoppedRunResumesOnOtherCellsToTheSameResultAndSeries() {
    store.run();
    String series = store.hopsim("show", "last", "--series").out();
    String id = store.record(seconds(10), seconds(25));
    assertThat(store.hopsim("show", "last", "--json").json().get("status").asText())
        .isEqualTo("stopped");

    Hopsim resumed = store.hopsim("resume", "last", "--json", "--cells", "3");

    assertThat(figures(resumed)).isEqualTo(uninterrupted());
    assertThat(resumed.json().at("/engine/resumed_from_s").asDouble()).isEqualTo(25);
    assertThat(store.hopsim("show", id, "--json").out()).isEqualTo(resumed.out());
    assertThat(store.hopsim("show", id, "--series").out()).isEqualTo(series).hasLineCount(51);
  }

  @Test
  void damagedCheckpointsArePassedOver() {
    store.record(seconds(10), seconds(30));
    store.sql(
        "update hopsim_checkpoint_parts set content = ? where time = ? and part = 1",
        new byte[] {1, 2},
        seconds(30));
    store.sql("delete from hopsim_checkpoint_parts where time = ? and part = 1", seconds(20));

    Hopsim resumed = store.hopsim("resume", "last", "--json");

    assertThat(resumed.warnings())
        .contains("checkpoint at 30s is damaged", "checkpoint at 20s is damaged");
    assertThat(resumed.json().at("/engine/resumed_from_s").asDouble()).isEqualTo(10);
    assertThat(figures(resumed)).isEqualTo(uninterrupted());
  }

  @Test
  void anotherBuildsRunStartsAgainAndLosesItsKey() {
    store.record(seconds(10), seconds(30));
    store.sql("update hopsim_checkpoints set build = 'other'");
    store.sql("update hopsim_runs set build = 'other'");

    Hopsim resumed = store.hopsim("resume", "last", "--json");

    assertThat(resumed.warnings()).contains("build other cannot be used", "from 0s");
    assertThat(figures(resumed)).isEqualTo(uninterrupted());
    try (RunArchive archive = store.archive()) {
      assertThat(archive.finished("key")).isEmpty();
    }
  }

  @Test
  void checkpointsAreThinnedAndAReplayStartsAtTheNearest() {
    String id = store.record(seconds(2), Time.NEVER);
    List<Long> kept =
        store.sql("select time from hopsim_checkpoints order by time").stream()
            .map(Long::valueOf)
            .toList();
    assertThat(kept).hasSize(4).endsWith(seconds(48));
    assertThat(kept.get(0)).isLessThan(seconds(25));
    assertThat(store.sql("select distinct time from hopsim_checkpoint_parts")).hasSize(4);

    long from = kept.get(1) + millis(100);
    JsonNode part =
        store
            .hopsim(
                "replay",
                id,
                "--json",
                "--from",
                Time.format(from),
                "--to",
                Time.format(from + millis(100)))
            .json();

    assertThat(seconds(part.at("/engine/resumed_from_s").asDouble())).isEqualTo(kept.get(1));
    assertThat(seconds(part.get("duration_s").asDouble())).isEqualTo(kept.get(1) + seconds(1));
    assertThat(store.hopsim("replay", id, "--to", "51s").refusal()).contains("ends at 50s");
    assertThat(store.hopsim("replay", id, "--from", "9s", "--to", "8s").refusal())
        .contains("is after");
  }

  @Test
  void aMismatchNamesTheIntervalAndBothBuilds() {
    store.run();
    String at12 = store.hopsim("show", "last", "--series").out().lines().toList().get(12);
    store.rewriteEvents(at12.substring(at12.lastIndexOf(',') + 1), "0123456789abcdef");
    store.rewriteEvents(Build.id(), "earlier");

    Hopsim replay = store.hopsim("replay", "last");

    assertThat(replay.status()).isEqualTo(1);
    assertThat(replay.out()).isEmpty();
    assertThat(replay.err()).contains("between 11s and 12s", "build earlier", Build.id());
  }

  @Test
  void keysThatWereAddedOrThatAreUnknownDoNotHideAResult() {
    Hopsim run = store.run();
    store.rewriteEvents("\"host-latency\":\"100us\",", "");
    store.rewriteEvents("\"counters\":{", "\"later\":[1],\"counters\":{\"novel\":7,");
    assertThat(figures(store.hopsim("replay", "last", "--json"))).isEqualTo(figures(run));

    store.rewriteEvents("\"settings\":{", "\"settings\":{\"gravity\":\"on\",");
    assertThat(store.hopsim("show", "last", "--json").json().at("/counters/novel").asInt())
        .isEqualTo(7);
    assertThat(store.hopsim("replay", "last").refusal()).contains("gravity", "hopsim show");
  }

  @Test
  void aChangedFigureIsNeverPrinted() {
    store.run();
    store.sql("update hopsim_journal set event = replace(event, '\"sent\":4', '\"sent\":5')");

    Hopsim shown = store.hopsim("show", "last");

    assertThat(shown.out()).isEmpty();
    assertThat(shown.err()).contains("is damaged");
    assertThat(store.hopsim("delete", "last").status()).isZero();
  }

  @Test
  void inputsAreKeptOnceAndGoWithTheirLastRun() {
    String first = store.run().json().get("run").asText();
    store.record(seconds(10), seconds(20));
    assertThat(store.sql("select sha256 from hopsim_inputs")).hasSize(2);
    assertThat(store.hopsim("delete", first, "nonesuch").refusal()).contains("no run \"nonesuch\"");

    assertThat(store.hopsim("delete", first).out()).contains(first);
    assertThat(figures(store.hopsim("resume", "last", "--json"))).isEqualTo(uninterrupted());
    store.hopsim("delete", "last");

    for (String table :
        List.of("runs", "journal", "inputs", "run_inputs", "checkpoints", "checkpoint_parts")) {
      assertThat(store.sql("select 1 from hopsim_" + table)).as(table).isEmpty();
    }
    assertThat(store.hopsim("resume", "last").refusal()).contains("no run had begun");
  }

  @Test
  void runsFromSeveralThreadsAndConnectionsAreFoundByTheirKeys() {
    Map<String, RunReport> reports = new ConcurrentHashMap<>();
    try (RunArchive one = store.archive();
        RunArchive other = store.archive()) {
      IntStream.range(0, 8)
          .parallel()
          .forEach(
              seed -> {
                LoadedScenario loaded = store.load("seed=" + seed, "duration=5s");
                String key = ScenarioRecord.key(loaded);
                try (Recording recording =
                    (seed % 2 == 0 ? one : other)
                        .begin(new RunName("chain", "study", key), loaded)) {
                  reports.put(key, TestStore.compute(recording, new RunObserver() {}));
                }
              });
      assertThat(reports)
          .hasSize(8)
          .allSatisfy((key, report) -> assertThat(one.finished(key)).contains(report));
      assertThat(one.finished(ScenarioRecord.key(store.load()))).isEmpty();
    }
    assertThat(store.warnings).isEmpty();
  }

  @Test
  void aStoreThatFailsInMidRunLosesNeitherTheResultNorEarlierRuns() {
    Hopsim earlier = store.run();
    try (RunArchive archive = store.archive();
        Recording recording = archive.begin(new RunName("chain", "", ""), store.load())) {
      recording.id();
      store.sql("alter table hopsim_runs rename to away");

      RunReport report = TestStore.compute(recording, new RunObserver() {});

      assertThat(report.digest()).isEqualTo(earlier.json().get("digest").asText());
      assertThat(recording.storeFailure()).get().asString().contains("hopsim_runs");
    }
    store.sql("alter table away rename to hopsim_runs");
    assertThat(store.hopsim("show", earlier.json().get("run").asText(), "--json").out())
        .isEqualTo(earlier.out());
    assertThat(figures(store.hopsim("resume", "last", "--json"))).isEqualTo(figures(earlier));
  }

  @Test
  void aNewerFormatIsRefusedEarlyAndLeftAlone() {
    store.run();
    store.sql("update hopsim_format set version = 2");

    assertThat(store.run("--set", "duration=50000s").refusal())
        .contains("newer release", "format 2");
    assertThat(store.hopsim("list").refusal()).contains("newer release");
    assertThat(store.sql("select run from hopsim_runs")).hasSize(1);
  }

  /** The run is too long to end by itself; a replay from zero vouches for what it has recorded. */
  @Test
  void aRunSurvivesKillAndStopsOnASignal() throws Exception {
    try (RunArchive archive = store.archive()) {
      Store stored = archive.store();
      Process first = start("run", store.scenario.toString(), "--set", "duration=50000s");
      String id;
      try {
        await(first, () -> !stored.list("").isEmpty());
        id = stored.find("last").id();
        await(first, () -> stored.checkpointTimes(id).size() > 1);
        assertThat(store.hopsim("list").out()).contains("running at");
        assertThat(store.hopsim("resume", id).err()).contains("under way in another process");
      } finally {
        first.destroyForcibly().waitFor();
      }
      long killedAt = stored.find(id).reached();
      Process second = start("resume", "last", "--cells", "2");
      try {
        await(second, () -> stored.find(id).reached() > killedAt);
        second.toHandle().destroy();
        String err = new String(second.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
        long stoppedAt = Collections.max(stored.checkpointTimes(id));
        assertThat(err)
            .contains("stopped at " + Time.format(stoppedAt), "hopsim resume " + id)
            .doesNotContain("password=", "warning");
      } finally {
        second.destroyForcibly().waitFor();
      }
      assertThat(store.hopsim("replay", id).warnings()).contains("digests match");
    }
  }

  private Process start(String... args) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
    command.addAll(List.of(args));
    command.addAll(List.of("--checkpoint-every", "1ms", "--store", store.name));
    return new ProcessBuilder(command).start();
  }

  private static void await(Process process, BooleanSupplier condition)
      throws InterruptedException {
    while (!condition.getAsBoolean()) {
      assertThat(process.waitFor(20, TimeUnit.MILLISECONDS)).as("the process has ended").isFalse();
    }
  }

  private JsonNode uninterrupted() {
    return figures(Hopsim.run(store.scenario));
  }

  private static JsonNode figures(Hopsim result) {
    return ((ObjectNode) result.json()).remove(List.of("run", "engine"));
  }
}

package org.hopsim.runs.cli;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hopsim.api.Time.seconds;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.hopsim.api.Time;
import org.hopsim.engine.Engine;
import org.hopsim.engine.LocalEngine;
import org.hopsim.engine.RunObserver;
import org.hopsim.engine.store.StoreLocation;
import org.hopsim.runs.Hopsim;
import org.hopsim.runs.input.InputFiles;
import org.hopsim.runs.scenario.LoadedScenario;
import org.hopsim.runs.scenario.Overrides;
import org.hopsim.runs.scenario.ScenarioSource;
import org.hopsim.runs.stored.Recording;
import org.hopsim.runs.stored.RunArchive;
import org.hopsim.runs.stored.RunName;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The export flags, on a run with checkpoints and on the same run with none. */
class ReplayExportsTest {
  private static final String CHECKPOINTED = "checkpointed";
  private static final String PLAIN = "plain";
  private static final List<String> FILE_FLAGS =
      List.of("--pcap", "--ns2-trace", "--fates", "--html");

  @TempDir static @Nullable Path shared;
  @TempDir Path folder;

  @BeforeAll
  static void storeTheRuns() {
    LoadedScenario popup =
        ScenarioSource.open("popup", InputFiles.local())
            .load(Overrides.parse(List.of("duration=50s", "nodes=30")));
    record(popup, CHECKPOINTED, seconds(45));
    record(popup, PLAIN, Time.NEVER);
  }

  private static void record(LoadedScenario loaded, String store, long checkpointAt) {
    RunObserver observer =
        new RunObserver() {
          private long now;

          @Override
          public void reached(long time) {
            now = time;
          }

          @Override
          public Wish wish() {
            return now == checkpointAt ? Wish.CHECKPOINT : Wish.GO_ON;
          }
        };
    try (RunArchive archive =
            RunArchive.openOrCreate(StoreLocation.parse(pathOf(store)), warning -> {});
        Recording recording = archive.begin(new RunName("popup", "", ""), loaded);
        Engine engine = new LocalEngine(1)) {
      recording.run(engine, 1, Duration.ofDays(1), observer);
    }
  }

  @Test
  void aRangeIsTheSameFromACheckpointAsFromTheStart() throws IOException {
    List<JsonNode> results = new ArrayList<>();
    for (String store : List.of(CHECKPOINTED, PLAIN)) {
      List<String> flags =
          new ArrayList<>(
              List.of(
                  "--from",
                  "49s",
                  "--to",
                  "49.7s",
                  "--nodes",
                  "0-20,25",
                  "--tables",
                  "3",
                  "--json"));
      FILE_FLAGS.forEach(
          flag -> flags.addAll(List.of(flag, folder.resolve(store + flag).toString())));
      results.add(replay(store, flags).json());
    }

    assertThat(results.get(0).at("/engine/resumed_from_s").asDouble()).isEqualTo(45);
    assertThat(results.get(1).get("engine").has("resumed_from_s")).isFalse();
    assertThat(results.get(0).get("router")).isEqualTo(results.get(1).get("router"));
    assertThat(results.get(0).at("/router/at_s").asDouble()).isEqualTo(49.7);
    for (String flag : FILE_FLAGS) {
      assertThat(contentWithoutId(CHECKPOINTED + flag, results.get(0)))
          .as(flag)
          .hasSizeGreaterThan(300)
          .isEqualTo(contentWithoutId(PLAIN + flag, results.get(1)));
    }
  }

  @Test
  void aJourneyIsWholeWhateverTheRange() throws IOException {
    Path fates = folder.resolve("fates.csv");
    JsonNode whole = replay(CHECKPOINTED, List.of("--fates", fates.toString(), "--json")).json();
    List<String> rows = Files.readAllLines(fates);
    String[] delivered =
        rows.stream()
            .filter(row -> row.contains(",delivered,"))
            .findFirst()
            .orElseThrow()
            .split(",");

    Hopsim journey = replay(CHECKPOINTED, List.of("--from", "49s", "--journey", delivered[0]));

    assertThat(rows).hasSize(1 + whole.get("sent").asInt());
    assertThat(journey.out())
        .containsPattern(delivered[6] + " +" + delivered[3] + " +made")
        .containsPattern(delivered[9] + " +" + delivered[4] + " +delivered");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --pcap STORE                        | this is a store
          --pcap STORE-wal                    | this is a store
          --pcap STORE-locks                  | this is a store
          --pcap DIR/old --html DIR/./old     | another export goes to this file
          --pcap DIR/old --html DIR           | this is a folder
          --fates DIR/none/x                  | there is no folder
          --pcap DIR/old --nodes 3,28-31      | 30
          --pcap DIR/old --from 5s --to 5s    | is empty
          --ns2-trace DIR/old --ns2-format x  | old
          --nodes 3                           | add --pcap
          --at 3s                             | add --tables
          --tables 3 --at 51s                 | 50s
          --journey 17                        | such as 0:17
          --journey 999:0                     | flows are 0 to
          --journey 0:99999                   | has the datagrams 0 to
          """)
  void badFlagsAreRefusedAndHarmNoFile(String flags, String message) throws IOException {
    Path old = Files.writeString(folder.resolve("old"), "good");
    List<String> arguments =
        Arrays.stream(flags.split(" "))
            .map(word -> word.replace("STORE", pathOf(PLAIN)).replace("DIR", folder.toString()))
            .toList();

    assertThat(replay(PLAIN, arguments).refusal()).contains(message);

    assertThat(old).hasContent("good");
    assertThat(folder.toFile().list()).containsExactly("old");
  }

  private String contentWithoutId(String name, JsonNode result) throws IOException {
    return Files.readString(folder.resolve(name), StandardCharsets.ISO_8859_1)
        .replace(result.get("run").asText(), "");
  }

  private static Hopsim replay(String store, List<String> flags) {
    return Hopsim.execute(
        Stream.concat(Stream.of("replay", "last", "--store", pathOf(store)), flags.stream())
            .toArray(String[]::new));
  }

  private static String pathOf(String store) {
    return requireNonNull(shared).resolve(store + ".db").toString();
  }
}

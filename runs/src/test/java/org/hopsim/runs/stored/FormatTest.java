package org.hopsim.runs.stored;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.hopsim.api.Time;
import org.hopsim.channel.link.LinkPlan;
import org.hopsim.engine.store.RunSummary;
import org.hopsim.engine.store.Store;
import org.hopsim.engine.store.StoreLocation;
import org.hopsim.engine.store.record.History;
import org.hopsim.runs.Hopsim;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Each NAME.db is a store of format 1, and NAME.json is what its finished run printed. Never make
 * them anew: new fields or a new format get files of their own. Nothing here depends on today's
 * models.
 */
class FormatTest {
  @TempDir Path folder;
  private String file;

  @BeforeEach
  void copyTheFixture() throws IOException {
    file = folder.resolve("copy.db").toString();
    try (InputStream fixture = FormatTest.class.getResourceAsStream("format-1.db")) {
      Files.copy(fixture, Path.of(file));
    }
  }

  @Test
  void theFinishedRunShowsWhatItPrinted() throws IOException {
    JsonNode printed =
        new ObjectMapper().readTree(FormatTest.class.getResourceAsStream("format-1.json"));

    assertHolds(
        Hopsim.execute("show", printed.get("run").asText(), "--json", "--store", file).json(),
        printed,
        "");
  }

  @Test
  void aRunWithClassesLinksAndARateTraceOpensWhole() throws IOException {
    String other = folder.resolve("classes.db").toString();
    try (InputStream fixture = FormatTest.class.getResourceAsStream("format-1-classes.db")) {
      Files.copy(fixture, Path.of(other));
    }
    JsonNode printed =
        new ObjectMapper().readTree(FormatTest.class.getResourceAsStream("format-1-classes.json"));

    assertHolds(Hopsim.execute("show", "last", "--json", "--store", other).json(), printed, "");
    try (Store store = Store.open(StoreLocation.parse(other))) {
      String run = printed.get("run").asText();
      LinkPlan links =
          ScenarioRecord.restore(store, run, store.history(run).definition()).scenario().links();
      assertThat(links.between(1, 2).rate().at(Time.seconds(3))).isEqualTo(500_000);
    }
  }

  @Test
  void everyEventAndInputOpens() {
    try (Store store = Store.open(StoreLocation.parse(file))) {
      assertThat(store.list(""))
          .extracting(RunSummary::label, RunSummary::finished)
          .containsExactly(tuple("stopped", false), tuple("resumed", true));
      for (RunSummary run : store.list("")) {
        History history = store.history(run.id());
        assertThat(history.reached()).isPositive().isEqualTo(run.reached());
        assertThat(history.samples())
            .last()
            .extracting(sample -> sample.datagrams().sent())
            .isEqualTo(run.sent());
        assertThat(history.definition().inputs())
            .extracting(store::text)
            .hasSize(3)
            .anyMatch(text -> text.startsWith("src,dst"));
        assertThat(ScenarioRecord.restore(store, run.id(), history.definition()).scenario().nodes())
            .isEqualTo(3);
      }
    }
  }

  @Test
  void theStoppedRunFinishesWithoutItsForeignCheckpoint() {
    Hopsim resumed = Hopsim.execute("resume", "last", "--json", "--store", file);

    assertThat(resumed.warnings()).contains("cannot be used by this build");
    assertThat(resumed.json().get("sent").asInt()).as("two a second from 1s to 19s").isEqualTo(36);
    assertThat(Hopsim.execute("replay", "last", "--store", file).warnings())
        .contains("digests match");
  }

  /** Later releases may print more keys. */
  private static void assertHolds(JsonNode shown, JsonNode printed, String path) {
    if (printed.isObject()) {
      printed
          .fieldNames()
          .forEachRemaining(
              key -> assertHolds(shown.path(key), printed.get(key), path + "/" + key));
    } else if (printed.isArray()) {
      assertThat(shown).as(path).hasSameSizeAs(printed);
      IntStream.range(0, printed.size())
          .forEach(i -> assertHolds(shown.get(i), printed.get(i), path + "/" + i));
    } else {
      assertThat(shown.toString()).as(path).isEqualTo(printed.toString());
    }
  }
}

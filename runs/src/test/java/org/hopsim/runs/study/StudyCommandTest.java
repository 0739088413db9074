package org.hopsim.runs.study;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hopsim.runs.study.StudyFiles.SMALL;

import com.fasterxml.jackson.databind.JsonNode;
import com.typesafe.config.ConfigFactory;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.hopsim.runs.Hopsim;
import org.hopsim.runs.input.InputFiles;
import org.hopsim.runs.scenario.Examples;
import org.hopsim.runs.study.design.Narrowing;
import org.hopsim.runs.study.execution.Plan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyCommandTest {
  private final StudyFiles files;

  StudyCommandTest(@TempDir Path folder) {
    files = new StudyFiles(folder);
  }

  @Test
  void sweepsTheFullProductInTheOrderOfTheFile() {
    files
        .run(
            SMALL + "sweep { radio.range = [0.2km, 300m] }",
            "--repetitions",
            "2",
            "--set",
            "variant=plain",
            "--set",
            "seed=7")
        .json();

    assertThat(files.table("runs.csv"))
        .map(row -> row.get("nodes") + " " + row.get("radio.range_km") + " " + row.get("seed"))
        .containsExactly(
            "6 0.2 7",
            "6 0.2 8",
            "6 0.3 7",
            "6 0.3 8",
            "12 0.2 7",
            "12 0.2 8",
            "12 0.3 7",
            "12 0.3 8");
  }

  @Test
  void aJsonStudyMayWriteKeysWithDots() {
    files
        .run(
            """
        {"scenario": "popup", "repetitions": 1, "sweep": {"radio.range": ["1m", "2000m"]},
         "set": {"duration": "2s", "routing.protocol": "god", "mobility.popup.initially-on": 1}}
        """)
        .json();

    assertThat(files.column("runs.csv", "radio.range_m")).containsExactly("1", "2000");
    assertThat(files.column("runs.csv", "mean_hops")).containsExactly("", "1");
  }

  @Test
  void aRepetitionHasTheSameTrafficInEveryVariant() {
    files.run(SMALL).json();

    List<String> sent = files.column("runs.csv", "sent");
    assertThat(sent.subList(0, 6)).isEqualTo(sent.subList(6, 12));
    assertThat(new HashSet<>(sent)).hasSizeGreaterThan(3);
    assertThat(files.column("runs.csv", "digest")).doesNotHaveDuplicates();
  }

  @Test
  void threadsAndTheStoreChangeNoResult() {
    files.run(SMALL, "--threads", "1").json();
    List<Map<String, String>> expected = files.results();

    files.run(SMALL, "--threads", "3", "--store", files.store()).json();
    assertThat(files.results()).isEqualTo(expected);
    assertThat(files.run(SMALL, "--store", files.store()).json().get("reused").asInt())
        .isEqualTo(12);
    assertThat(files.results()).isEqualTo(expected);
  }

  @Test
  void onlyNewOrChangedRunsAreComputed() {
    String study = SMALL + "set.traffic { streams.count = 0, file = flows.csv }";
    String flows = "src,dst,start_s,stop_s,packet_bytes,packets_per_s\n0,1,0,20,100,";
    files.write("flows.csv", flows + "5\n");
    assertThat(computed(study, "2")).isEqualTo(8);
    List<String> ids = files.column("runs.csv", "run");

    assertThat(computed(study + "\n# a remark", "3")).isEqualTo(4);
    assertThat(files.column("runs.csv", "run")).containsAll(ids);
    assertThat(computed(study.replace("= l3", "= everywhere"), "2")).isEqualTo(4);
    files.write("flows.csv", flows + "6\n");
    assertThat(computed(study, "2")).isEqualTo(8);
  }

  @Test
  void aRowIsWhatItsReplayGives() {
    files.run(SMALL + "set.warm-up = 7s", "--store", files.store(), "--repetitions", "1").json();
    Map<String, String> row = files.table("runs.csv").get(3);

    JsonNode replay =
        Hopsim.execute("replay", requireNonNull(row.get("run")), "--store", files.store(), "--json")
            .json();
    assertThat(replay.get("digest").asText()).isEqualTo(row.get("digest"));
    for (String metric :
        List.of("sent", "delivery_ratio", "mean_delay_s", "goodput_bps", "mac_transmissions")) {
      assertThat(Double.parseDouble(requireNonNull(row.get(metric))))
          .isPositive()
          .isEqualTo(replay.get(metric).asDouble());
    }
  }

  @Test
  void theWarmUpIsLeftOutOfCountsAndRates() {
    files
        .run(
            """
            set { duration = 10s, warm-up = 4s, nodes = 2, area { width = 9m, height = 9m }, routing.protocol = god }
            set.traffic.file = "flows-{repetition}.csv"
            metrics = [{ name = rate, formula = "-(1 - 3) * sent / measured_s / nodes" }]
            """,
            flowsFiles(10, 20))
        .json();

    assertThat(files.column("runs.csv", "sent")).containsExactly("60", "120");
    assertThat(files.column("runs.csv", "mac_unicast")).containsExactly("60", "120");
    assertThat(files.column("runs.csv", "goodput_bps")).containsExactly("8000", "16000");
    assertThat(files.column("runs.csv", "rate")).containsExactly("10", "20");
  }

  @Test
  void nothingDeliveredIsAMissingDelayAndNotZero() {
    files
        .run(SMALL, "--set", "radio.range=1m", "--set", "nodes=6", "--set", "variant=plain")
        .json();

    assertThat(files.column("runs.csv", "mean_delay_s")).containsExactly("", "", "");
    assertThat(files.table("summary.csv"))
        .map(row -> row.get("metric") + "," + row.get("mean") + "," + row.get("n"))
        .contains("mean_delay_s,,0", "delivery_ratio,0,3");
  }

  @Test
  void experimentsHaveTheirOwnVariantsAndAxes() {
    JsonNode summary =
        files
            .run(
                SMALL
                    + """
                    experiments = [
                      { name = sizes, variants = [buffered], repetitions = 1 }
                      { name = reach, repetitions = 1, set.nodes = 12
                        variants = [{ name = fixed, sweep-keys.reach = [] }, { name = swept }]
                        sweep = [{ name = reach, key = radio.range, values = [100m, 250m] }] }
                      { name = load, repetitions = 1, variants = plain, set.nodes = 6
                        sweep = [{ name = load, values = [
                          { value = low, set.traffic.streams { count = 1, rate = 1kB/s } }
                          { value = high, set.traffic.streams { count = 9, rate = 9kB/s } }] }] }
                    ]
                    """)
            .json();

    assertThat(files.table("runs.csv"))
        .map(
            row ->
                String.join(
                    ",",
                    row.get("experiment"),
                    row.get("variant"),
                    row.get("nodes"),
                    row.get("reach_m"),
                    row.get("load")))
        .containsExactly(
            "sizes,buffered,6,,",
            "sizes,buffered,12,,",
            "reach,fixed,,100,",
            "reach,fixed,,250,",
            "reach,swept,,100,",
            "reach,swept,,250,",
            "load,plain,,,low",
            "load,plain,,,high");
    List<String> digests = files.column("runs.csv", "digest");
    assertThat(digests.get(2))
        .isEqualTo(digests.get(3))
        .isEqualTo(digests.get(5))
        .isNotEqualTo(digests.get(4));
    assertThat(digests.get(6)).isNotEqualTo(digests.get(7));
    assertThat(summary.get("computed").asInt()).isEqualTo(7);
  }

  @Test
  void usersTextIsNoFormulaInATable() {
    files
        .run(
            SMALL.replace("plain", "\"=1+1\"")
                + "claims = [{ id = \"@a\", claim = \"+b, \\\"c\\\"\\nd\", metric = sent, checks = [{ of = buffered, about = 1 }] }]")
        .json();

    assertThat(files.column("runs.csv", "variant")).contains("'=1+1");
    assertThat(files.table("claims.csv").get(0))
        .containsEntry("id", "'@a")
        .containsEntry("claim", "'+b, \"c\"\nd");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          repetitons = 3                                   | did you mean "repetitions"
          sweep { nodes = [6, 6.0] }                       | comes twice
          sweep { nodes = [6, -1] }                        | (at the point plain, nodes = -1)
          sweep { radio.rnage = [1m] }                     | did you mean radio.range
          repetitions = null                               | this is null
          sweep { seed = [1, 2] }                          | give repetitions = N
          sweep { routing.buffering = [none, l3] }         | both the variant plain and the sweep of routing.buffering
          sweep = [{ name = a, values = [1, 2] }]          | sets nothing
          variants = [{ name = a }, { name = A }]          | comes twice
          variants = [{ name = a, set.seed = 4 }]          | runs are paired
          variants = [{ name = a, sweep-keys.nods = [] }]  | no sweep has an axis
          scenario = nowhere.conf                          | there is no file
          figures = [{ y = delivery }]                     | there is no metric
          figures = [{ y = drops_no_rout }]                | did you mean "drops_no_route"
          figures = [{ y = sent, name = "../x" }]          | letters, digits
          figures = [{ y = [sent, mean_hops] }]            | different units
          figures = [{ y = sent, where.nodes = 7 }]        | 7 is not swept
          metrics = [{ name = a, formula = "(sent + 1" }]  | expected )
          claims = [{ id = a, claim = b, checks = [{ same = [plain, buffered] }] }]                    | metric: this needs a value
          claims = [{ id = a, claim = b, metric = sent, checks = [{ same = [plain, bufered] }] }]      | did you mean "buffered"
          claims = [{ id = a, claim = b, metric = sent, checks = [{ same = [plain, plain] }] }]        | with itself
          claims = [{ id = a, claim = b, metric = sent, checks = [{ highest.nodes = 6 }] }]            | say which variant
          claims = [{ id = a, claim = b, metric = delivery_ratio, checks = [{ of = plain, about = 35 }] }] | write a percentage
          """)
  void aMistakeIsRefusedWithItsLineBeforeAnyRun(String line, String hint) {
    assertThat(files.run(SMALL + line, "--store", files.store()).refusal())
        .contains("study.conf:10:", hint);
    assertThat(Path.of(files.store())).doesNotExist();
    assertThat(files.output("")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          routing.buffering=everywhere | the variant plain sets this itself
          routing={buffering=l3}       | the variant plain sets this itself
          variant=bufered              | did you mean "buffered"
          nodes=6,6                    | comes twice
          duraton=5s                   | did you mean duration
          """)
  void anOverrideThatCannotHoldIsRefused(String assignment, String hint) {
    assertThat(files.run(SMALL, "--set", assignment).refusal())
        .contains("--set " + assignment, hint);
  }

  @Test
  void aStudyAndAScenarioAreNotTakenForEachOther() {
    assertThat(Hopsim.execute("study", "popup").refusal()).contains("use hopsim run");
    assertThat(Hopsim.check("link-buffering").refusal()).contains("use hopsim study");
  }

  @Test
  void everyPointOfEveryBundledStudyLoads() {
    assertThat(Examples.studies()).containsKey("link-buffering");
    for (String name : Examples.studies().keySet()) {
      Study study =
          Study.read(
              files.write("copy.conf", Hopsim.execute("examples", name).out()).toString(),
              InputFiles.local());
      Plan plan =
          new Plan(
              new Narrowing(study.declared(), ConfigFactory.empty()).apply(OptionalInt.of(1)),
              InputFiles.local());
      assertThat(plan.warnings()).isEmpty();
      assertThat(study.claims()).isNotEmpty();
    }
  }

  private int computed(String study, String repetitions) {
    return files
        .run(study, "--store", files.store(), "--repetitions", repetitions)
        .json()
        .get("computed")
        .asInt();
  }

  /** Writes a file for each rate, and returns the flags for as many repetitions. */
  private String[] flowsFiles(int... packetsPerSecond) {
    for (int i = 0; i < packetsPerSecond.length; i++) {
      files.write(
          "flows-" + (i + 1) + ".csv",
          "src,dst,start_s,stop_s,packet_bytes,packets_per_s\n0,1,0,10,100," + packetsPerSecond[i]);
    }
    return new String[] {"--repetitions", String.valueOf(packetsPerSecond.length)};
  }
}

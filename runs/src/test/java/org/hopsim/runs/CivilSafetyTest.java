package org.hopsim.runs;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The scenario of RR-7358, and what its schemes do on a real channel. */
class CivilSafetyTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void fiveSourcesInEachQuarterReachTheOppositeCorner(int seed) {
    JsonNode positions = Hopsim.positionsAt("0s", "civil-safety", "seed=" + seed);
    JsonNode result =
        Hopsim.run("civil-safety", "seed=" + seed, "duration=1.125s", "routing.protocol=god")
            .json();

    assertThat(result.get("sent").asInt()).as("16 intervals").isEqualTo(20 * 16);
    assertThat(result.get("drops").has("no_route")).isFalse();
    assertThat(result.get("sinks")).hasSize(4).allMatch(sink -> sink.get("sent").asInt() == 5 * 16);
    for (JsonNode flow : result.get("flows")) {
      JsonNode source = positions.get(flow.get("src").asText());
      JsonNode sink = positions.get(flow.get("dst").asText());
      for (int axis = 0; axis < 2; axis++) {
        assertThat(sink.get(axis).asDouble())
            .isEqualTo(source.get(axis).asDouble() < 500 ? 1000 : 0);
      }
    }
  }

  @Test
  void aLayoutThatCannotBeConnectedIsRefused() {
    assertThat(Hopsim.check("civil-safety", "mobility.start.connected-within=50m").refusal())
        .contains("mobility.start.connected-within", "no such layout");
  }

  @Test
  void cellsChangeNothingWhileNodesMove() {
    String run =
        "run civil-safety --no-store --json --set duration=6s --set mobility.model=random-waypoint";
    JsonNode whole = Hopsim.execute(run.split(" ", -1)).json();
    JsonNode split = Hopsim.execute((run + " --cells 4").split(" ", -1)).json();

    for (String key : List.of("digest", "classes", "sinks", "counters")) {
      assertThat(split.get(key)).isEqualTo(whole.get(key));
    }
  }

  /**
   * From a to d, the way by b has links of 245 m, and that by c links of 180 m at half the rate.
   */
  @Test
  void thePriorityPathAvoidsBitErrorsThatCiscoDoesNotSee(@TempDir Path folder) throws IOException {
    Path diamond =
        Files.writeString(
            folder.resolve("diamond.conf"),
            """
            duration = 10s, warm-up = 1s
            radio { standard = ideal, data-rate = 2Mbps }
            mobility.static.positions = [
              {name = a, x = 0m, y = 0m}, {name = d, x = 300m, y = 0m}
              {name = b, x = 150m, y = 194m}, {name = c, x = 150m, y = -100m}
            ]
            links = [{between = [c, d], type = radio, rate = 1Mbps}]
            routing { protocol = qos-aodv, qos-aodv.selection = cisco }
            traffic.flows = [{src = a, dst = d, interval = 100ms, class = data}]
            """);
    JsonNode with = Hopsim.run(diamond).json();
    JsonNode without = Hopsim.run(diamond, "routing.qos-aodv.priority-path=off").json();

    assertThat(with.get("met_class").asInt()).isEqualTo(90);
    assertThat(without.get("delivered").asInt()).isEqualTo(90);
    assertThat(without.at("/missed_class/bit_error_rate").asInt()).isEqualTo(90);
  }

  @Test
  void theStudyRunsWithThePapersClaimsAndFigures(@TempDir Path folder) {
    JsonNode study =
        Hopsim.execute(
                "study",
                "qos-aodv",
                "--no-store",
                "--json",
                "--out",
                folder.toString(),
                "--repetitions",
                "2",
                "--set",
                "duration=1s",
                "--set",
                "experiment=static")
            .json();

    assertThat(study.get("runs").asInt()).isGreaterThanOrEqualTo(2 * (1 + 8 * 4));
    assertThat(study.get("claims").findValuesAsText("id"))
        .contains("QA1", "QA2", "QA3", "QA4", "QA5", "QA6", "QA7");
    assertThat(folder.resolve("figure-4-met-class.svg")).content().contains("ALTER-PP");
  }
}

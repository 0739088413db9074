package org.hopsim.runs.study;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.hopsim.runs.input.InputFiles;
import org.hopsim.runs.study.execution.Plan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The bundled study, and the parts of the study tool that only it uses. */
class BufferZonesStudyTest {
  /** Nodes 1 and 2 each send ten datagrams to 0, those of 2 through 1. God sends nothing itself. */
  private static final String ROW =
      """
      set {
        duration = 10s, routing.protocol = god
        mobility.static.positions = [{x = 0m, y = 0m}, {x = 230m, y = 0m}, {x = 900m, y = 900m}]
        mobility.pinned = [{name = 2, x = 280m, y = 0m}]
        traffic.groups { count = 1, to = first, load = 1024bps }
      }
      repetitions = 2
      """;

  private static final String MAP = "map { around = 0, radius = 350m, ring-width = 50m }\n";

  @TempDir Path folder;

  @Test
  void itStatesElevenClaimsAndAllItsPointsLoadWithoutAWarning() {
    Study study = Study.read("buffer-zones", InputFiles.local());

    assertThat(study.claims()).hasSize(11);
    assertThat(study.map()).isPresent();
    assertThat(new Plan(study.declared(), InputFiles.local()).warnings()).isEmpty();
  }

  @Test
  void aMapCountsEachFrameInItsSendersRing() throws IOException {
    StudyFiles files = new StudyFiles(folder);
    files.run(ROW + MAP).json();

    for (Map<String, String> run : files.table("runs.csv")) {
      assertThat(number(run, "frames_inside_range"))
          .isCloseTo(20 / hectares(200, 250), within(1e-9));
      assertThat(number(run, "frames_outside_range"))
          .isCloseTo(10 / hectares(250, 300), within(1e-9));
      assertThat(number(run, "frames_further_out")).isZero();
    }
    assertThat(Files.readString(files.output("report.html")))
        .contains(Files.readString(files.output("map.svg")), "Mean of 2 runs");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          map.around = 7 | around
          map.ring-width = 300m | more than radio.range
          map.name = delivery_ratio | a figure has this name too
          sweep.radio.queue = [5, 6] | a map shows one point
          """)
  void aBadMapIsRefusedBeforeAnyRun(String change, String message) {
    assertThat(new StudyFiles(folder).run(ROW + MAP + change).refusal()).contains(message);
  }

  /** With a range of 250 m a time to live of 1 loses half, and with 300 m it loses nothing. */
  @Test
  void aFigureTakesAnAxisAtItsBestAndAClaimComparesTwoGains() throws IOException {
    StudyFiles files = new StudyFiles(folder);
    JsonNode claims =
        files
            .run(
                ROW
                    + """
                    variants = [{ name = one, set.routing.ttl = 1 }, { name = two, set.routing.ttl = 2 }]
                    sweep.radio.range = [100m, 250m, 300m]
                    figures = [{ name = best, x = variant, y = delivery_ratio, best = radio.range }]
                    claims = [{
                      id = C, claim = gain, metric = delivery_ratio
                      checks = [{ descending = [
                        { variant = two, less = one, where.radio.range = 250m }
                        { variant = two, less = one, where.radio.range = 300m }
                      ] }]
                    }]
                    """)
            .json()
            .get("claims");

    assertThat(Files.readString(files.output("best.svg"))).contains("one: 100 ", "two: 100 ");
    assertThat(claims.at("/0/checks/0/measured").asText()).startsWith("50 points");
  }

  private static double hectares(double inner, double outer) {
    return Math.PI * (outer * outer - inner * inner) / 10_000;
  }

  private static double number(Map<String, String> run, String column) {
    return Double.parseDouble(requireNonNull(run.get(column)));
  }
}

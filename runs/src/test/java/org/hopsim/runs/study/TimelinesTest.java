package org.hopsim.runs.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import org.hopsim.runs.study.metric.TableSamples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimelinesTest {
  /** The ferry is in range until 5 s, and its entry lasts 5 s beyond its last probe. */
  private static final String STUDY =
      """
      scenario = popup
      set { duration = 20s, nodes = auto, routing { protocol = gstar, buffering = none }, traffic.streams.count = 0 }
      set.mobility { model = ferry, ferry { speed = 50m/s, pause = 0s } }
      set.mobility.ferry.positions = [{name = a, x = 0m, y = 0m}, {name = b, x = 0m, y = 0m, stops = [{x = 1000m, y = 0m}]}]
      repetitions = 2
      variants = [{ name = "<b>slow", set.radio.data-rate = 1Mbps }, { name = fast, set.radio.data-rate = 2Mbps }]
      figures = []
      timelines = [{
        name = ett, router = a, table = "Intra-partition routes", row = b, y = [Hops, STPath]
        mark { column = Decision, value = forward }, roughness = step
      }]
      """;

  @Test
  void drawsTheRowWhileItIsThereAndMeasuresItsRoughness(@TempDir Path folder) throws IOException {
    StudyFiles files = new StudyFiles(folder);
    files.run(STUDY).json();

    // An ETT is 45 x 8 bits over the rate. The hops are the same in both, so they are drawn once.
    assertThat(Files.readString(files.output("ett.svg")))
        .contains("fast: STPath, 3s: 180000,", "&lt;b&gt;slow: STPath, 3s: 360000,")
        .contains(">Hops, 3s: 1,", "fast: forward")
        .doesNotContain(", 11s: ", "<b>");
    assertThat(files.column("runs.csv", "step")).containsExactly("0", "0", "0", "0");
    assertThat(Files.readString(files.output("report.html"))).contains("fast: STPath");
  }

  @Test
  void roughnessIsTheRootMeanSquareOfTheSteps() {
    double[] curve = {Double.NaN, 1, 2, 9, Double.NaN, 100};

    assertThat(new TableSamples(List.of(curve), new BitSet()).roughness()).isEqualTo(5);
  }

  @ParameterizedTest
  @CsvSource({
    "router = a, router = c, router",
    "partition routes, partition route, Intra-partition routes",
    "STPath, STPaht, STPath",
    "roughness = step, roughness = sent, is taken",
    "roughness = step, every = 15s, 1 samples"
  })
  void aFaultIsReportedBeforeAnyRun(String good, String bad, String message, @TempDir Path folder) {
    StudyFiles files = new StudyFiles(folder);

    assertThat(files.run(STUDY.replace(good, bad)).refusal()).contains("study.conf:", message);
    assertThat(files.output("runs.csv")).doesNotExist();
  }
}

package org.hopsim.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.hopsim.support.Prerequisites;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Whole runs on files that other tools made. */
class RealInputTest {
  private static final Pattern INPUTS = Pattern.compile("--movement=(\\S+) --flows=(\\S+)");

  @Test
  void setdestAndCbrgenFilesRunUnderOlsrv2() {
    JsonNode result =
        Hopsim.run(
                "reference",
                "mobility.file="
                    + Prerequisites.shared("samples/ns2-setdest/scen-670x670-50-600-20-2"),
                "traffic.file=" + Prerequisites.shared("samples/ns2-cbrgen/cbr-50-10-4-512"),
                "duration=200s")
            .json();
    assertThat(result.get("protocol").textValue()).isEqualTo("olsrv2");
    assertThat(result.at("/flows/9/src").textValue()).isEqualTo("11");
    assertThat(result.at("/flows/9/dst").textValue()).isEqualTo("13");
    double due = 0;
    for (JsonNode flow : result.get("flows")) {
      due += flow.get("span_s").doubleValue() / 4 + 0.5;
    }
    assertThat(result.get("sent").doubleValue()).isCloseTo(due, withinPercentage(8));
    // Nobody moves before 600 s, the network is connected, and the load is light.
    assertThat(result.get("delivery_ratio").doubleValue()).isGreaterThan(0.95);
  }

  /** One row of the peers' results for each movement file. */
  static Stream<Arguments> mobileInputs() throws IOException {
    Map<String, Arguments> byMovement = new TreeMap<>();
    String table = Files.readString(Prerequisites.shared("peers/results/mobile.csv"));
    for (var row : CSVParser.parse(table, CSVFormat.DEFAULT.builder().setHeader().get())) {
      Matcher inputs = INPUTS.matcher(row.get("run_peer_arguments"));
      assertThat(inputs.find()).isTrue();
      byMovement.putIfAbsent(
          inputs.group(1),
          Arguments.of(
              inputs.group(1), inputs.group(2), row.get("sent"), row.get("final_position_sum_m")));
    }
    assertThat(byMovement).hasSize(10);
    return byMovement.values().stream();
  }

  @ParameterizedTest
  @MethodSource("mobileInputs")
  void thePeersInputsSendAndMoveAsInThePeers(
      String movement, String flows, long sent, double positionSum) {
    String[] settings = {
      "mobility.file=" + Prerequisites.shared("peers/" + movement),
      "traffic.file=" + Prerequisites.shared("peers/" + flows),
      "nodes=40",
      "area.width=1500m",
      "area.height=300m",
      "duration=200s"
    };
    double sum = 0;
    for (JsonNode position : Hopsim.positionsAt("200s", "reference", settings)) {
      sum += position.get(0).doubleValue() + position.get(1).doubleValue();
    }
    assertThat(sum).isCloseTo(positionSum, within(0.001));
    assertThat(Hopsim.run("reference", settings).json().get("sent").longValue()).isEqualTo(sent);
  }
}

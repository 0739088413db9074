package org.hopsim.runs.export.text;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hopsim.api.Time.millis;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.hopsim.node.Scenario;
import org.hopsim.node.ledger.Outcome;
import org.hopsim.node.ledger.TrafficFigures;
import org.hopsim.runs.export.Selection;
import org.hopsim.runs.export.Traced;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FatesCsvTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"seed=1", "routing.buffering=l2-l3, warm-up=3s"})
  void rowsAddUpToTheResult(String change) throws IOException {
    Scenario scenario = Traced.rough(change);
    TrafficFigures total = write(scenario, Traced.all(scenario)).total();
    List<Map<String, String>> rows = rows();

    assertThat(rows.stream().map(row -> row.get("datagram")))
        .doesNotHaveDuplicates()
        .hasSize((int) total.sent());
    List<Map<String, String>> delivered = withFate(rows, "delivered");
    assertThat(delivered).isNotEmpty().hasSize((int) total.delivered());
    assertThat(withFate(rows, "pending")).hasSize((int) total.pending());
    assertThat(
            withFate(rows, "dropped").stream()
                .collect(Collectors.groupingBy(row -> row.get("reason"), Collectors.counting())))
        .isEqualTo(total.drops());
    assertThat(sum(delivered, "delay_s")).isCloseTo(total.delaySeconds(), within(1e-6));
    assertThat(sum(delivered, "hops")).isEqualTo((double) total.hops());
    assertThat(sum(rows, "duplicates")).isEqualTo((double) total.duplicates());
  }

  @Test
  void aRangeHasTheFinalFatesOfTheDatagramsMadeInIt() throws IOException {
    // These wait in the buffer until the first route has formed.
    Scenario scenario =
        Traced.chain(
            "routing.buffering=l3",
            "traffic.flows = [{src = a, dst = c, interval = 0.1s}, {src = a, dst = b, interval = 0.1s}]");
    write(scenario, Traced.all(scenario));
    List<Map<String, String>> expected =
        rows().stream()
            .filter(row -> number(row, "created_s") >= 0.1 && number(row, "created_s") < 0.6)
            .filter(row -> "c".equals(row.get("dst")))
            .toList();

    write(scenario, Traced.between(scenario, millis(100), millis(600), 2));

    assertThat(withFate(expected, "delivered"))
        .hasSize(5)
        .allMatch(row -> number(row, "ended_s") > 0.8);
    assertThat(rows()).isEqualTo(expected);
  }

  @Test
  void aNameIsNeverAFormula() throws IOException {
    Scenario scenario = Traced.chain();
    write(scenario, Traced.all(scenario));

    assertThat(rows().stream().map(row -> row.get("src"))).containsOnly("a", "'=1+1");
  }

  private Outcome write(Scenario scenario, Selection selection) {
    return Traced.write(
        scenario, folder.resolve("fates.csv"), file -> new FatesCsv(scenario, selection, file));
  }

  private List<Map<String, String>> rows() throws IOException {
    CSVFormat format = CSVFormat.RFC4180.builder().setHeader().get();
    try (CSVParser parser =
        CSVParser.parse(Files.readString(folder.resolve("fates.csv")), format)) {
      return parser.stream().map(row -> row.toMap()).toList();
    }
  }

  private static List<Map<String, String>> withFate(List<Map<String, String>> rows, String fate) {
    return rows.stream().filter(row -> fate.equals(row.get("fate"))).toList();
  }

  private static double sum(List<Map<String, String>> rows, String column) {
    return rows.stream().mapToDouble(row -> number(row, column)).sum();
  }

  private static double number(Map<String, String> row, String column) {
    return Double.parseDouble(requireNonNull(row.get(column)));
  }
}

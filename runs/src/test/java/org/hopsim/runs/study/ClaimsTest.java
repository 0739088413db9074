package org.hopsim.runs.study;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hopsim.runs.input.InputFiles;
import org.hopsim.runs.study.claim.Judgement;
import org.hopsim.runs.study.claim.Verdict;
import org.hopsim.runs.study.data.Estimate;
import org.hopsim.runs.study.data.Pairs;
import org.hopsim.runs.study.data.Results;
import org.hopsim.runs.study.data.Row;
import org.hopsim.runs.study.design.Point;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Verdicts on made-up runs, whose intervals can be worked out by hand. */
class ClaimsTest {
  /** A value is its variant's base, plus this, which pairing cancels, plus its own noise. */
  private static final double[] BY_SEED = {-0.1, 0.1, -0.1, 0.1};

  private static final double[] NOISE = {1, 1, -1, -1};

  /** With four repetitions, t is 3.182, so noise of size e gives an interval of ± 1.837 e. */
  private static final Map<String, ToDoubleFunction<Row>> VARIANTS =
      Map.of(
          "base", row -> 0.5 + BY_SEED[row.repetition() - 1],
          "twin", row -> 0.5 + BY_SEED[row.repetition() - 1],
          "near", row -> 0.51 + BY_SEED[row.repetition() - 1] + 0.001 * NOISE[row.repetition() - 1],
          "high", row -> 0.7 + BY_SEED[row.repetition() - 1] + 0.01 * NOISE[row.repetition() - 1],
          "noisy", row -> 0.52 + BY_SEED[row.repetition() - 1] + 0.02 * NOISE[row.repetition() - 1],
          "steady", row -> 0.3 + 0.01 * NOISE[row.repetition() - 1],
          "peaked", row -> row.point().on("nodes").equals("20") ? 0.9 : 0.4);

  private final StudyFiles files;

  ClaimsTest(@TempDir Path folder) {
    files = new StudyFiles(folder);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          descending = [near, base]                                      | reproduced
          descending = [base, near]                                      | not reproduced
          descending = [base, twin]                                      | not reproduced
          descending = [noisy, base]                                     | inconclusive
          descending = [high, [near, base], steady]                      | reproduced
          descending = [high, base, near]                                | not reproduced
          same = [near, base]                                            | reproduced
          same = [near, base], tolerance = 1%                            | not reproduced
          same = [noisy, base]                                           | inconclusive
          same = [high, base]                                            | not reproduced
          of = steady, about = 34%                                       | reproduced
          of = steady, about = 36%                                       | inconclusive
          of = steady, about = 37%                                       | not reproduced
          of = base, about = 50%                                         | inconclusive
          of = steady, at-most = 26%                                     | reproduced
          of = steady, at-most = 26%, tolerance = 0                      | not reproduced
          of = base, at-least = 10%                                      | reproduced
          of = steady, at-least = 37%                                    | not reproduced
          of = steady, metric = sent, about = 310                        | inconclusive
          of = steady, metric = sent, about = 340                        | not reproduced
          difference = [high, base], about = 22%                         | reproduced
          difference = [high, base], about = 40%                         | same direction
          difference = [base, high], about = -40%                        | same direction
          difference = [high, base], about = -20%                        | not reproduced
          difference = [noisy, base], about = 30%                        | inconclusive
          difference = [high, base], about = 0%                          | not reproduced
          difference = [near, base], about = 2%, relative = on           | reproduced
          difference = [high, base], about = 100%, relative = on         | same direction
          variant = peaked, highest.nodes = [20, 30]                     | reproduced
          variant = peaked, highest.nodes = 10                           | not reproduced
          variant = peaked, lowest.nodes = 10                            | inconclusive
          variant = peaked, lowest.nodes = [10, 30]                      | reproduced
          descending = [peaked, steady], each = nodes                    | reproduced
          descending = [peaked, high], each = nodes, where.nodes = [10, 20] | not reproduced
          descending = [{ variant = peaked, where.nodes = 20 }, base]    | reproduced
          same = [near, base], metric = counter_misspelt                 | not judged
          same = [near, base], metric = mean_delay_s                     | not judged
          """)
  void judges(String check, String verdict) {
    assertThat(judge(check, 4, row -> row).verdict().words()).isEqualTo(verdict);
  }

  @Test
  void poolingCountsRepetitionsAndNotRuns() {
    assertThat(judge("descending = [high, base]", 4, row -> row).measured())
        .isEqualTo("delivery_ratio: high > base: 20 points [18.2, 21.8], n = 4");
  }

  @Test
  void aRepetitionWithNoValueIsLeftOutOfBothSides() {
    UnaryOperator<Row> blank =
        row ->
            row.repetition() > 2 && row.point().inWords().equals("high, nodes = 10")
                ? with(row, new Row.Result("", "", Map.of(), null))
                : row;

    assertThat(judge("descending = [high, base]", 4, blank).measured())
        .endsWith("21 points [21, 21], n = 2");
  }

  @Test
  void missingFailedOrSingleRunsAreNotJudged() {
    String check = "descending = [high, base]";
    UnaryOperator<Row> failing =
        row -> row.repetition() == 3 ? with(row, Row.Result.failure("", "why")) : row;
    UnaryOperator<Row> narrowed =
        row ->
            row.point().on("nodes").equals("30")
                ? new Row(new Point("other", "", Map.of()), 1, 1, row.result())
                : row;

    assertThat(
            List.of(
                judge(check, 1, row -> row), judge(check, 4, failing), judge(check, 4, narrowed)))
        .allMatch(claim -> claim.verdict() == Verdict.NOT_JUDGED)
        .map(claim -> claim.findings().get(0).measured())
        .containsExactly(
            "fewer than two repetitions have a value",
            "a run of high, nodes = 10 failed",
            "no runs of high, nodes = 30");
  }

  /** The quantiles are those of any table of Student's t. */
  @ParameterizedTest
  @CsvSource({"2, 12.7062", "3, 4.3027", "10, 2.2622", "30, 2.0452"})
  void intervalsAreStudents(int n, double t) {
    Estimate estimate =
        Estimate.of(
            IntStream.rangeClosed(0, n).mapToDouble(i -> i == 0 ? Double.NaN : i).toArray());

    assertThat(estimate.n()).isEqualTo(n);
    assertThat(estimate.mean()).isEqualTo((n + 1) / 2.0);
    assertThat(estimate.halfWidth())
        .isCloseTo(t * Math.sqrt((n + 1) / 12.0), withinPercentage(0.01));
  }

  @Test
  void aConstantRatioHasNoUncertainty() {
    Estimate change =
        new Pairs(new double[] {35, 70, 140}, new double[] {100, 200, 400}).relativeDifference();

    assertThat(change.mean()).isCloseTo(-0.65, within(1e-12));
    assertThat(change.halfWidth()).isCloseTo(0, within(1e-12));
  }

  private Judgement judge(String check, int repetitions, UnaryOperator<Row> change) {
    String text =
        "sweep.nodes = [10, 20, 30]\nvariants = [%s]\nclaims = [{ id = a, claim = b, metric = delivery_ratio, checks = [{ %s }] }]"
            .formatted(
                VARIANTS.keySet().stream()
                    .map(name -> "{ name = " + name + " }")
                    .collect(Collectors.joining(",")),
                check);
    Study study = Study.read(files.write("study.conf", text).toString(), InputFiles.local());
    List<Row> rows = new ArrayList<>();
    for (Point point : study.declared().get(0).points()) {
      for (int repetition = 1; repetition <= repetitions; repetition++) {
        Row row = new Row(point, repetition, repetition, Row.Result.failure("", ""));
        double ratio = requireNonNull(VARIANTS.get(point.variant())).applyAsDouble(row);
        rows.add(
            change.apply(
                with(
                    row,
                    new Row.Result(
                        "", "", Map.of("delivery_ratio", ratio, "sent", 1000 * ratio), null))));
      }
    }
    Results results = new Results(rows);
    return study
        .claims()
        .get(0)
        .judge(results, study.metrics().neverCounted(results.measured()).keySet());
  }

  private static Row with(Row row, Row.Result result) {
    return new Row(row.point(), row.repetition(), row.seed(), result);
  }
}

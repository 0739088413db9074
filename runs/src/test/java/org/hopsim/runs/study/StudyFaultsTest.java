package org.hopsim.runs.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hopsim.runs.study.StudyFiles.SMALL;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.hopsim.engine.Engine;
import org.hopsim.engine.LocalEngine;
import org.hopsim.engine.RunFailedException;
import org.hopsim.engine.RunRequest;
import org.hopsim.engine.RunResult;
import org.hopsim.engine.cluster.LocalCluster;
import org.hopsim.engine.store.StoreLocation;
import org.hopsim.node.Scenario;
import org.hopsim.runs.cli.Main;
import org.hopsim.runs.input.InputFiles;
import org.hopsim.runs.stored.RunArchive;
import org.hopsim.runs.study.data.Results;
import org.hopsim.runs.study.execution.Plan;
import org.hopsim.runs.study.execution.Progress;
import org.hopsim.runs.study.execution.StudyRunner;
import org.hopsim.runs.study.execution.Workers;
import org.hopsim.runs.study.report.Findings;
import org.hopsim.runs.study.report.OutputFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Studies that meet a failing run, a lost member or a kill. */
class StudyFaultsTest {
  private final StudyFiles files;
  private final Study study;
  private final List<String> warnings = Collections.synchronizedList(new ArrayList<>());

  StudyFaultsTest(@TempDir Path folder) {
    files = new StudyFiles(folder);
    study = Study.read(files.write("small.conf", SMALL).toString(), InputFiles.local());
  }

  @Test
  void aFailedRunIsShownLeavesItsPointWithNoMeanAndIsTriedAgain() throws IOException {
    Plan plan = new Plan(study.declared(), InputFiles.local());
    Results results;
    try (RunArchive archive =
            RunArchive.openOrCreate(StoreLocation.parse(files.store()), warnings::add);
        Engine engine = failingAt(scenario -> scenario.seed() == 2 && scenario.nodes() == 6)) {
      results =
          new StudyRunner("small", plan, archive, progress -> {}, warnings::add)
              .run(List.of(engine));
    }
    new OutputFolder(files.output(""))
        .write(
            new Findings(
                study,
                study.declared(),
                plan.scenarios(),
                List.of(),
                List.of(),
                results,
                List.of(),
                Map.of(),
                List.of()));

    assertThat(warnings).contains("the run of plain, nodes = 6, repetition 2 failed: it broke");
    assertThat(files.table("runs.csv").get(1))
        .containsEntry("status", "failed")
        .containsEntry("error", "it broke")
        .containsEntry("sent", "")
        .containsEntry("drops_no_route", "");
    assertThat(files.table("summary.csv").get(0))
        .containsEntry("mean", "")
        .containsEntry("n", "2")
        .containsEntry("failed", "1");
    assertThat(Files.readString(files.output("report.html")))
        .contains("repetition 2 (seed 2): it broke");
    assertThat(files.run(SMALL, "--store", files.store()).json().get("computed").asInt())
        .isEqualTo(2);
  }

  @Test
  void aLostMembersRunsAreRedone() {
    files.run(SMALL).json();
    Set<ProcessHandle> before = ProcessHandle.current().children().collect(Collectors.toSet());
    Results results;
    try (Workers workers = Workers.of(LocalCluster.start(2, 1));
        RunArchive archive =
            RunArchive.openOrCreate(StoreLocation.parse(files.store()), warnings::add)) {
      ProcessHandle member =
          ProcessHandle.current()
              .children()
              .filter(child -> !before.contains(child))
              .findFirst()
              .orElseThrow();
      Consumer<Progress> killer =
          progress -> {
            if (progress.done() == 3) {
              member.destroyForcibly();
            }
          };
      results =
          new StudyRunner(
                  "small",
                  new Plan(study.declared(), InputFiles.local()),
                  archive,
                  killer,
                  warnings::add)
              .run(workers.engines());
    }

    assertThat(warnings)
        .anyMatch(warning -> warning.endsWith("is lost; its runs go to the others"));
    assertThat(results.rows())
        .map(row -> row.result().digest())
        .isEqualTo(files.column("runs.csv", "digest"));
  }

  @Test
  void aKilledStudyGoesOnWhereItStopped() throws IOException, InterruptedException {
    String longer = SMALL + "repetitions = 15";
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
    command.addAll(files.arguments(longer, "--store", files.store(), "--threads", "2"));
    Process process = new ProcessBuilder(command).start();
    try (BufferedReader progress = process.errorReader()) {
      assertThat(progress.lines().filter(line -> line.contains("of 60 runs")).findFirst())
          .isPresent();
    } finally {
      process.destroyForcibly().waitFor();
    }

    assertThat(files.run(longer, "--store", files.store()).json().get("reused").asInt())
        .isPositive();
    List<Map<String, String>> restarted = files.results();
    files.run(longer).json();
    assertThat(restarted).isEqualTo(files.results());
  }

  private static Engine failingAt(Predicate<Scenario> fails) {
    Engine engine = new LocalEngine(1);
    return new Engine() {
      @Override
      public RunResult run(RunRequest request) {
        if (fails.test(request.scenario())) {
          throw new RunFailedException("it broke");
        }
        return engine.run(request);
      }

      @Override
      public void close() {
        engine.close();
      }
    };
  }
}

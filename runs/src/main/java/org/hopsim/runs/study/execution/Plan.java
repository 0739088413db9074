package org.hopsim.runs.study.execution;

import static java.util.Objects.requireNonNull;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigValueFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.hopsim.api.BadInputException;
import org.hopsim.runs.input.InputFiles;
import org.hopsim.runs.scenario.LoadedScenario;
import org.hopsim.runs.scenario.ScenarioSource;
import org.hopsim.runs.study.design.Experiment;
import org.hopsim.runs.study.design.Point;

/** The runs of a study. Making it loads every point, so that no mistake waits for its turn. */
public final class Plan {
  private static final int MAX_RUNS = 1_000_000;

  record Slot(Point point, Job job) {}

  private final Map<Path, Optional<byte[]>> fileContents = new ConcurrentHashMap<>();
  private final Map<String, ScenarioSource> sources = new HashMap<>();
  private final Map<String, Config> scenarios = new HashMap<>();
  private final Map<String, Set<Point>> warnings = new LinkedHashMap<>();
  private final List<Slot> slots = new ArrayList<>();
  private int points;

  /** Each file is read once, so that an edit in mid-study cannot split its results. */
  public Plan(List<Experiment> experiments, InputFiles files) {
    long runs =
        experiments.stream().mapToLong(one -> (long) one.points().size() * one.repetitions()).sum();
    if (runs > MAX_RUNS) {
      throw new BadInputException(
          "this makes "
              + runs
              + " runs, and the limit is "
              + MAX_RUNS
              + "; use fewer points or repetitions");
    }
    InputFiles once = path -> fileContents.computeIfAbsent(path, files::read);
    for (Experiment experiment : experiments) {
      sources.computeIfAbsent(experiment.scenario(), name -> ScenarioSource.open(name, once));
      experiment.points().forEach(point -> add(experiment, point));
    }
  }

  /** By experiment, every scenario key at its first point. */
  public Map<String, Config> scenarios() {
    return scenarios;
  }

  public List<String> warnings() {
    return warnings.entrySet().stream()
        .map(
            entry ->
                entry.getKey()
                    + (entry.getValue().size() == points
                        ? ""
                        : " (at " + entry.getValue().size() + " of " + points + " points)"))
        .toList();
  }

  /** In the order of runs.csv. */
  List<Slot> slots() {
    return slots;
  }

  /** Any thread may call this. */
  LoadedScenario load(Job job) {
    return sourceOf(job)
        .load(
            job.settingsWithoutSeed().withValue("seed", ConfigValueFactory.fromAnyRef(job.seed())));
  }

  private void add(Experiment experiment, Point point) {
    points++;
    Config settings = experiment.settingsAt(point);
    Job first = new Job(experiment.scenario(), settings, 1, 0);
    LoadedScenario loaded = checked(point, () -> sourceOf(first).load(first.settingsWithoutSeed()));
    scenarios.putIfAbsent(experiment.name(), loaded.settings());
    for (int repetition = 1; repetition <= experiment.repetitions(); repetition++) {
      Job job =
          new Job(
              experiment.scenario(),
              settings,
              repetition,
              loaded.scenario().seed() + repetition - 1);
      if (job.namesItsRepetition()) {
        checked(point, () -> load(job));
      }
      slots.add(new Slot(point, job));
    }
  }

  private LoadedScenario checked(Point point, Supplier<LoadedScenario> loader) {
    try {
      LoadedScenario loaded = loader.get();
      loaded
          .warnings()
          .forEach(
              warning -> warnings.computeIfAbsent(warning, text -> new HashSet<>()).add(point));
      return loaded;
    } catch (BadInputException e) {
      throw new BadInputException(e.getMessage() + " (at the point " + point.inWords() + ")");
    }
  }

  private ScenarioSource sourceOf(Job job) {
    return requireNonNull(sources.get(job.scenario()));
  }
}

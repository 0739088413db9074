package org.hopsim.runs.study.execution;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.hopsim.api.BadInputException;
import org.hopsim.engine.Engine;
import org.hopsim.engine.RunFailedException;
import org.hopsim.engine.RunObserver;
import org.hopsim.engine.RunRequest;
import org.hopsim.engine.cluster.MemberLostException;
import org.hopsim.engine.store.StoreException;
import org.hopsim.node.Scenario;
import org.hopsim.runs.result.RunReport;
import org.hopsim.runs.scenario.LoadedScenario;
import org.hopsim.runs.stored.Recording;
import org.hopsim.runs.stored.RunArchive;
import org.hopsim.runs.stored.RunName;
import org.hopsim.runs.stored.ScenarioRecord;
import org.hopsim.runs.study.data.Results;
import org.hopsim.runs.study.data.Row;
import org.hopsim.runs.study.design.Point;
import org.hopsim.runs.study.metric.Measurements;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Gets a result for every run of a plan: from the store if it is there, or else from a worker. */
public final class StudyRunner {
  private static final RunObserver UNWATCHED = new RunObserver() {};

  private final String study;
  private final Plan plan;
  private final @Nullable RunArchive archive;
  private final Consumer<Progress> onProgress;
  private final Consumer<String> warnings;
  private final Map<Job, Point> jobs = new LinkedHashMap<>();
  private final Map<Job, Row.Result> results = new ConcurrentHashMap<>();
  private final Set<String> lostMembers = ConcurrentHashMap.newKeySet();
  private Progress progress;

  /** With no archive nothing is stored or reused. */
  public StudyRunner(
      String study,
      Plan plan,
      @Nullable RunArchive archive,
      Consumer<Progress> onProgress,
      Consumer<String> warnings) {
    this.study = study;
    this.plan = plan;
    this.archive = archive;
    this.onProgress = onProgress;
    this.warnings = warnings;
    // Repetition by repetition, the mix of short and long runs is even, and so is the pace.
    plan.slots().stream()
        .sorted(Comparator.comparingInt(slot -> slot.job().repetition()))
        .forEach(slot -> jobs.putIfAbsent(slot.job(), slot.point()));
    this.progress = new Progress(jobs.size(), 0, 0, 0);
  }

  public synchronized Progress progress() {
    return progress;
  }

  /**
   * A run that fails becomes a failed row.
   *
   * @throws RunFailedException if the store fails, or all members are lost
   */
  public Results run(List<Engine> engines) {
    JobQueue queue = new JobQueue(jobs.keySet());
    ExecutorService threads = Executors.newFixedThreadPool(engines.size());
    try {
      CompletableFuture.allOf(
              engines.stream()
                  .map(engine -> CompletableFuture.runAsync(() -> work(engine, queue), threads))
                  .toArray(CompletableFuture<?>[]::new))
          .join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    } finally {
      threads.shutdown();
    }
    if (results.size() < jobs.size()) {
      throw new RunFailedException(
          "all members are lost, after "
              + results.size()
              + " of "
              + jobs.size()
              + " runs"
              + (archive == null
                  ? ""
                  : "; those are stored, so the same command goes on from there"));
    }
    return new Results(
        plan.slots().stream()
            .map(
                slot ->
                    new Row(
                        slot.point(),
                        slot.job().repetition(),
                        slot.job().seed(),
                        requireNonNull(results.get(slot.job()))))
            .toList());
  }

  private void work(Engine engine, JobQueue queue) {
    try {
      for (Optional<Job> job = queue.take(); job.isPresent(); job = queue.take()) {
        try {
          settle(job.get(), engine);
          queue.finished();
        } catch (MemberLostException e) {
          queue.giveBack(job.get());
          if (lostMembers.add(e.member())) {
            warnings.accept("the member at " + e.member() + " is lost; its runs go to the others");
          }
          return;
        }
      }
    } catch (InterruptedException e) {
      queue.abandon();
      throw new RunFailedException("the study was interrupted");
    } catch (RuntimeException | Error e) {
      queue.abandon();
      throw e;
    }
  }

  private void settle(Job job, Engine engine) {
    LoadedScenario loaded;
    try {
      loaded = plan.load(job);
    } catch (BadInputException e) {
      fail(job, "", e);
      return;
    }
    Scenario scenario = loaded.scenario();
    if (archive == null) {
      compute(
          job,
          scenario,
          () -> "",
          () ->
              RunReport.of(
                  Recording.randomId(),
                  scenario,
                  engine.run(RunRequest.whole(scenario, 1, UNWATCHED))));
      return;
    }
    String key = ScenarioRecord.key(loaded);
    Optional<RunReport> stored = archive.finished(key);
    if (stored.isPresent()) {
      note(job, resultOf(stored.get(), scenario), true);
      return;
    }
    RunArchive store = archive;
    try (Recording recording =
        unfinished(store, key)
            .orElseGet(
                () ->
                    store.begin(
                        new RunName(job.scenario(), study + ": " + nameOf(job), key), loaded))) {
      compute(
          job,
          scenario,
          recording::id,
          () -> recording.run(engine, 1, RunArchive.USUAL_CHECKPOINT_INTERVAL, UNWATCHED));
      if (recording.storeFailure().isPresent()) {
        throw new RunFailedException(
            "a run could not be stored: "
                + recording.storeFailure().get()
                + ". The same command goes on after the last stored run");
      }
    }
  }

  /** What an interrupted study or a lost member left behind, unless another process has it. */
  private static Optional<Recording> unfinished(RunArchive archive, String key) {
    try {
      return archive.store().withKey(key).stream()
          .findFirst()
          .flatMap(run -> archive.resume(run.id()));
    } catch (StoreException e) {
      LoggerFactory.getLogger(StudyRunner.class).debug("not resumed", e);
      return Optional.empty();
    }
  }

  private void compute(Job job, Scenario scenario, Supplier<String> id, Supplier<RunReport> run) {
    try {
      note(job, resultOf(run.get(), scenario), false);
    } catch (MemberLostException | StoreException e) {
      throw e;
    } catch (RunFailedException e) {
      fail(job, id.get(), e);
    }
  }

  private void fail(Job job, String id, RuntimeException why) {
    warnings.accept("the run of " + nameOf(job) + " failed: " + why.getMessage());
    note(job, Row.Result.failure(id, String.valueOf(why.getMessage())), false);
  }

  private synchronized void note(Job job, Row.Result result, boolean reused) {
    results.put(job, result);
    progress =
        new Progress(
            progress.total(),
            progress.computed() + (reused ? 0 : 1),
            progress.reused() + (reused ? 1 : 0),
            progress.failed() + (result.error() == null ? 0 : 1));
    onProgress.accept(progress);
  }

  private String nameOf(Job job) {
    return requireNonNull(jobs.get(job)).inWords() + ", repetition " + job.repetition();
  }

  private static Row.Result resultOf(RunReport report, Scenario scenario) {
    return new Row.Result(
        report.id(), report.digest(), Measurements.of(report, scenario.warmUp()), null);
  }
}

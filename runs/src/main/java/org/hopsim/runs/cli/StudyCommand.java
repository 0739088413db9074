package org.hopsim.runs.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hopsim.api.BadInputException;
import org.hopsim.api.Time;
import org.hopsim.engine.cluster.ClusterEngine;
import org.hopsim.engine.plugin.Plugins;
import org.hopsim.engine.store.StoreLocation;
import org.hopsim.runs.input.InputFiles;
import org.hopsim.runs.scenario.Overrides;
import org.hopsim.runs.stored.RunArchive;
import org.hopsim.runs.study.Study;
import org.hopsim.runs.study.data.Results;
import org.hopsim.runs.study.design.Experiment;
import org.hopsim.runs.study.design.ExperimentReader;
import org.hopsim.runs.study.design.Narrowing;
import org.hopsim.runs.study.execution.Mapping;
import org.hopsim.runs.study.execution.Plan;
import org.hopsim.runs.study.execution.Progress;
import org.hopsim.runs.study.execution.StudyRunner;
import org.hopsim.runs.study.execution.Timelines;
import org.hopsim.runs.study.execution.Workers;
import org.hopsim.runs.study.report.Findings;
import org.hopsim.runs.study.report.OutputFolder;
import org.hopsim.runs.study.report.StudySummary;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "study",
    description =
        "Run a sweep of variants and repetitions, and write its tables, figures and report.",
    sortOptions = false,
    footerHeading = "%nExamples:%n",
    footer = {
      "  hopsim study link-buffering --repetitions 3",
      "  hopsim study link-buffering --set nodes=20,70 --set variant=OLSRv2,GodRP",
      "  hopsim examples link-buffering > mine.conf"
    })
final class StudyCommand implements Callable<Integer> {
  private static final String REPETITIONS = "--repetitions";

  @Spec @Nullable CommandSpec spec;

  @Parameters(
      paramLabel = "STUDY",
      description = "A HOCON or JSON file, or the name of a bundled study.",
      completionCandidates = CompletionCommand.Studies.class)
  String file = "";

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description =
          "Override a scenario key in all runs, give a swept key other values, or pick by variant= or experiment=. May be repeated.")
  List<String> assignments = new ArrayList<>();

  @Mixin PluginOption plugins = new PluginOption();

  @Option(
      names = REPETITIONS,
      paramLabel = "N",
      description = "Runs per point, instead of the study's own number.")
  @Nullable String repetitions;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder to write in; by default NAME-results, after the study.")
  @Nullable Path out;

  @Option(names = "--json", description = "Print one JSON object instead of a table.")
  boolean json;

  @Mixin StoreOption store = new StoreOption();

  @Option(names = "--no-store", description = "Keep no record of the runs, and reuse none.")
  boolean noStore;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description =
          "Compute N runs at a time per JVM; members of --cluster have their own. By default one per core.")
  String threads = "auto";

  @Mixin ClusterOptions cluster = new ClusterOptions();

  @Override
  public Integer call() {
    long began = System.nanoTime();
    Console console = Console.of(spec);
    Supplier<Workers> opener = workers();
    Optional<StoreLocation> location = location();
    plugins.load();
    Study study = Study.read(file, InputFiles.local());
    List<Experiment> experiments =
        new Narrowing(study.declared(), Overrides.parse(assignments)).apply(repetitions());
    Plan plan = new Plan(experiments, InputFiles.local());
    Optional<Mapping> mapping = study.map().map(request -> new Mapping(request, plan));
    Timelines timelines = new Timelines(study.timelines(), plan);
    plan.warnings().forEach(console::warn);
    OutputFolder folder = new OutputFolder(out == null ? Path.of(study.name() + "-results") : out);

    Results computed;
    Progress progress;
    try (RunArchive archive =
            location.map(place -> RunArchive.openOrCreate(place, console::warn)).orElse(null);
        Workers workers = opener.get();
        StudyProgress line =
            new StudyProgress(console.err(), ProgressLine.wipe(), System::nanoTime)) {
      StudyRunner runner = new StudyRunner(study.name(), plan, archive, line, console::warn);
      computed = runner.run(workers.engines());
      progress = runner.progress();
    }

    Mapping.Mapped mapped =
        mapping.map(map -> map.trace(computed)).orElse(new Mapping.Mapped(computed, List.of()));
    List<String> lateWarnings = new ArrayList<>();
    Timelines.Drawn drawn = timelines.trace(mapped.results(), lateWarnings::add);
    Results results = drawn.results();
    Map<String, String> neverCounted = study.metrics().neverCounted(results.measured());
    lateWarnings.addAll(neverCounted.values());
    lateWarnings.forEach(console::warn);
    Findings findings =
        new Findings(
            study,
            experiments,
            plan.scenarios(),
            changes(),
            Stream.concat(plan.warnings().stream(), lateWarnings.stream()).toList(),
            results,
            mapped.runs(),
            drawn.figures(),
            study.claims().stream()
                .map(claim -> claim.judge(results, neverCounted.keySet()))
                .toList());
    return report(findings, folder, progress, began, console);
  }

  /** Returns the exit status. */
  private int report(
      Findings findings, OutputFolder folder, Progress progress, long began, Console console) {
    List<Path> files = folder.write(findings);
    StudySummary summary =
        new StudySummary(
            findings,
            progress.computed(),
            progress.reused(),
            Time.toSeconds(System.nanoTime() - began),
            files);
    console.out().print(json ? summary.json() : summary.table());
    if (progress.failed() > 0) {
      console.say(
          progress.failed()
              + " of the runs failed, so their points have no mean; runs.csv says why");
    }
    return progress.failed() > 0 ? 1 : 0;
  }

  private Supplier<Workers> workers() {
    int count = Flags.countOrAuto("--threads", threads);
    Optional<Supplier<ClusterEngine>> members = cluster.opener(count);
    return () ->
        members
            .map(Supplier::get)
            .map(Workers::of)
            .orElseGet(
                () ->
                    Workers.local(count > 0 ? count : Runtime.getRuntime().availableProcessors()));
  }

  private Optional<StoreLocation> location() {
    if (noStore && store.given != null) {
      throw new BadInputException("--store and --no-store contradict each other; leave one out");
    }
    return noStore ? Optional.empty() : Optional.of(store.location());
  }

  private OptionalInt repetitions() {
    return repetitions == null
        ? OptionalInt.empty()
        : OptionalInt.of(
            Flags.of(REPETITIONS, repetitions)
                .integer(REPETITIONS, 1, ExperimentReader.MAX_REPETITIONS));
  }

  private List<String> changes() {
    return Stream.of(
            Plugins.loaded().all().stream().map(plugin -> "--plugin " + plugin),
            assignments.stream().map(assignment -> "--set " + assignment),
            Stream.ofNullable(repetitions).map(count -> REPETITIONS + " " + count))
        .flatMap(flags -> flags)
        .toList();
  }
}

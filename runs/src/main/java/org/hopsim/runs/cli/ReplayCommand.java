package org.hopsim.runs.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.hopsim.api.Time;
import org.hopsim.engine.Engine;
import org.hopsim.engine.LocalEngine;
import org.hopsim.engine.RunObserver;
import org.hopsim.engine.RunTracer;
import org.hopsim.engine.store.Store;
import org.hopsim.node.Scenario;
import org.hopsim.runs.export.Export;
import org.hopsim.runs.export.OutputFiles;
import org.hopsim.runs.export.Tracing;
import org.hopsim.runs.export.text.Finding;
import org.hopsim.runs.result.ResultJson;
import org.hopsim.runs.result.RunReport;
import org.hopsim.runs.stored.Replay;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "replay",
    description = "Compute a stored run again, check it against its record, and export any part.",
    sortOptions = false,
    footerHeading = "%nExamples:%n",
    footer = {
      "  hopsim replay last --html run.html",
      "  hopsim replay last --from 40s --to 50s --nodes 3,7-9 --pcap part.pcap",
      "  hopsim replay last --tables 7 --at 45s"
    })
final class ReplayCommand implements Runnable {
  @Spec @Nullable CommandSpec spec;

  @Mixin StoredRunOptions stored = new StoredRunOptions();

  @Option(
      names = "--from",
      paramLabel = "TIME",
      description = "Export from this time on; the replay starts at a checkpoint before it.")
  String from = "0s";

  @Option(
      names = "--to",
      paramLabel = "TIME",
      description = "Export up to this time; the replay stops at a recorded digest after it.")
  @Nullable String to;

  @Mixin PluginOption plugins = new PluginOption();
  @Mixin ExportOptions exporting = new ExportOptions();
  @Mixin ExecutionOptions execution = new ExecutionOptions();

  @Override
  public void run() {
    Console console = Console.of(spec);
    Function<Scenario, Engine> engines = execution.opener();
    plugins.load();
    long fromTime = Flags.of("--from", from).time("--from");
    long toTime = to == null ? Time.NEVER : Flags.of("--to", to).time("--to");
    try (OutputFiles files = new OutputFiles()) {
      Replay replay;
      List<Export> exports;
      Tracing tracing = null;
      try (Store store = stored.store.open()) {
        replay = new Replay(store, stored.run, fromTime, toTime, console::warn);
        long recorded = replay.history().reached();
        exports = exporting.open(replay, fromTime, Math.min(toTime, recorded), files, console);
        if (!exports.isEmpty()) {
          tracing = new Tracing(replay.loaded().scenario(), recorded, exports);
          replay.startBy(store, tracing.needsFrom(), console::warn);
        }
      }
      RunReport report = compute(replay, engines, tracing, console);
      files.commit();
      console.say(
          "replayed from %s to %s, and the digests match the record; the figures count from 0s"
              .formatted(Time.format(replay.start()), Time.format(replay.end())));
      print(report, exports, console);
    }
  }

  private RunReport compute(
      Replay replay,
      Function<Scenario, Engine> engines,
      @Nullable Tracing tracing,
      Console console) {
    try (Engine engine =
            tracing == null ? engines.apply(replay.loaded().scenario()) : new LocalEngine(1);
        ProgressLine progress = ProgressLine.onTerminal(console.err(), replay.end())) {
      long end = replay.end();
      RunObserver observer =
          new RunObserver() {
            @Override
            public void reached(long time) {
              progress.accept(Math.min(time, end));
            }

            @Override
            public @Nullable RunTracer tracer() {
              return tracing;
            }
          };
      return replay.run(engine, execution.cells(), observer);
    }
  }

  private void print(RunReport report, List<Export> exports, Console console) {
    List<Finding> findings =
        exports.stream().filter(Finding.class::isInstance).map(Finding.class::cast).toList();
    if (findings.isEmpty()) {
      console.print(report, stored.json);
    } else if (stored.json) {
      Map<String, Object> further = new LinkedHashMap<>();
      findings.forEach(finding -> further.put(finding.key(), finding.asJson()));
      console.out().print(ResultJson.render(report, further));
    } else {
      console.out().print(findings.stream().map(Finding::asText).collect(Collectors.joining("\n")));
    }
  }
}

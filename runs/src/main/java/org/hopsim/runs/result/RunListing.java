package org.hopsim.runs.result;

import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hopsim.api.Time;
import org.hopsim.engine.store.RunSummary;
import org.hopsim.engine.store.Store;
import org.hopsim.engine.store.record.Fates;
import org.hopsim.engine.store.record.Sample;
import org.jspecify.annotations.Nullable;

/** What the store knows of runs, short of their results, for people and for scripts. */
public final class RunListing {
  /** A run, and whether a process is computing it. */
  public record Line(RunSummary run, boolean running) {
    public static Line of(Store store, RunSummary run) {
      return new Line(run, !run.finished() && store.isRunning(run.id()));
    }

    String status() {
      if (run.finished()) {
        return "finished";
      }
      return running ? "running" : "stopped";
    }
  }

  private RunListing() {}

  /** In this machine's time zone. */
  public static String started(RunSummary run) {
    return DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT)
        .format(run.startedAt().atZone(ZoneId.systemDefault()));
  }

  public static String table(List<Line> lines) {
    Columns table = new Columns("llllrrrrll");
    table.row(
        "Run",
        "Started",
        "Status",
        "Protocol",
        "Nodes",
        "Duration",
        "Seed",
        "Delivered",
        "Scenario",
        "Label");
    for (Line line : lines) {
      RunSummary run = line.run();
      table.row(
          run.id(),
          started(run),
          line.status() + (run.finished() ? "" : " at " + Words.time(run.reached())),
          run.protocol(),
          run.nodes(),
          Words.time(run.duration()),
          run.seed(),
          Words.percent(deliveryRatio(run)),
          oneLine(run.scenario()),
          oneLine(run.label()));
    }
    return lines.isEmpty() ? "" : table.render();
  }

  public static String json(List<Line> lines) {
    return new Json().with("runs", lines.stream().map(RunListing::object).toList()).render();
  }

  public static String unfinishedJson(Line line, List<Long> checkpoints) {
    return object(line)
        .with("checkpoints_s", checkpoints.stream().map(Time::toSeconds).toList())
        .render();
  }

  public static String unfinishedText(Line line, List<Long> checkpoints) {
    return table(List.of(line))
        + "\nCheckpoints: "
        + (checkpoints.isEmpty()
            ? "none"
            : checkpoints.stream().map(Words::time).collect(Collectors.joining(", ")))
        + "\n";
  }

  /** As CSV. */
  public static String series(List<Sample> samples) {
    StringBuilder csv =
        new StringBuilder(
            "time_s,sent,delivered,pending,dropped,control_packets,control_bytes,mac_transmissions,collisions,digest\n");
    for (Sample sample : samples) {
      Fates fates = sample.datagrams();
      csv.append(
          Stream.of(
                  Time.format(sample.time()).replace("s", ""),
                  fates.sent(),
                  fates.delivered(),
                  fates.pending(),
                  fates.drops().values().stream().mapToLong(Long::longValue).sum(),
                  sample.controlPackets(),
                  sample.controlBytes(),
                  sample.macTransmissions(),
                  sample.collisions(),
                  sample.digest())
              .map(Object::toString)
              .collect(Collectors.joining(",", "", "\n")));
    }
    return csv.toString();
  }

  private static Json object(Line line) {
    RunSummary run = line.run();
    return new Json()
        .with("run", run.id())
        .with("started", run.startedAt().toString())
        .with("status", line.status())
        .with("scenario", run.scenario())
        .with("label", run.label())
        .with("protocol", run.protocol())
        .with("seed", run.seed())
        .with("nodes", run.nodes())
        .with("duration_s", Time.toSeconds(run.duration()))
        .with("reached_s", Time.toSeconds(run.reached()))
        .with("delivery_ratio", deliveryRatio(run));
  }

  /** A ratio from part of a run would pass for its result. */
  private static @Nullable Double deliveryRatio(RunSummary run) {
    return run.finished() && run.sent() > 0 ? (double) run.delivered() / run.sent() : null;
  }

  private static String oneLine(String text) {
    return text.replaceAll("\\p{Cntrl}", " ");
  }
}

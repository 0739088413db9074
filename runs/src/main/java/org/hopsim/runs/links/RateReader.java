package org.hopsim.runs.links;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigObject;
import java.util.List;
import java.util.stream.Stream;
import org.hopsim.api.RandomStream;
import org.hopsim.api.Settings;
import org.hopsim.api.Time;
import org.hopsim.channel.link.RateSteps;
import org.hopsim.settings.TextFile;
import org.jspecify.annotations.Nullable;

/** Reads one link's {@code rate} and {@code up}. */
final class RateReader {
  /** For one link, so that a slip in a unit cannot fill the memory. */
  static final int MAX_STEPS = 10_000_000;

  static final String FASTEST = "1000Gbps";

  private static final List<String> SWING_KEYS =
      List.of("high", "low", "high-for", "low-for", "jitter");
  private static final List<String> CYCLE_KEYS = List.of("for", "down-for", "jitter");

  private record Phase(String key, long bitsPerSecond) {}

  private final Settings link;
  private final Config config;
  private final LinkLoader.Context context;
  private final int node;
  private final int peer;

  /** {@code link} and {@code config} are the same section. */
  RateReader(Settings link, Config config, LinkLoader.Context context, int node, int peer) {
    this.link = link;
    this.config = config;
    this.context = context;
    this.node = node;
    this.peer = peer;
  }

  RateSteps read(long usualRate, @Nullable TextFile trace) {
    RateSteps rate = link.has("rate") ? rate(trace) : RateSteps.constant(usualRate);
    return link.has("up") && !link.is("up", "always") ? rate.onlyDuring(schedule()) : rate;
  }

  private RateSteps rate(@Nullable TextFile trace) {
    if (!(config.getValue("rate") instanceof ConfigObject)) {
      return RateSteps.constant(Math.round(link.bitsPerSecond("rate", "1bps", FASTEST)));
    }
    if (link.has("rate.file")) {
      Settings section = link.sections("rate", RateTrace.KEYS).get(0);
      if (trace == null) {
        throw section.problem("file", "name a CSV file, or give a fixed rate instead");
      }
      return RateTrace.read(section, trace, context.until(), context.warnings());
    }
    Settings swing =
        link.sections("rate", Stream.concat(SWING_KEYS.stream(), Stream.of("file")).toList())
            .get(0);
    return alternate(
        swing,
        "rate",
        new Phase("high-for", Math.round(swing.bitsPerSecond("high", "1bps", FASTEST))),
        new Phase("low-for", Math.round(swing.bitsPerSecond("low", "0bps", FASTEST))));
  }

  private RateSteps schedule() {
    if (config.getValue("up") instanceof ConfigObject) {
      return alternate(
          link.sections("up", CYCLE_KEYS).get(0),
          "schedule",
          new Phase("for", 1),
          new Phase("down-for", 0));
    }
    List<Settings> spans = link.items("up");
    boolean nested =
        config.getValue("up") instanceof ConfigList list
            && list.stream().allMatch(ConfigList.class::isInstance);
    RateSteps.Builder steps = new RateSteps.Builder();
    long lastEnd = 0;
    for (Settings span : nested ? spans : List.of(link)) {
      List<Settings> ends = span.items("up");
      if (ends.size() != 2) {
        throw span.problem(
            "up", "give spans such as [[0s, 10s], [20s, end]], or { for = 15s, down-for = 5s }");
      }
      long start = ends.get(0).time("up");
      long end = ends.get(1).is("up", "end") ? Time.NEVER : ends.get(1).time("up");
      if (start < lastEnd || end <= start) {
        throw span.problem(
            "up", "list the spans in order of time, each as [start, end], with no overlap");
      }
      steps.from(start, 1);
      if (end != Time.NEVER) {
        steps.from(end, 0);
      }
      lastEnd = end;
    }
    return steps.build();
  }

  /** Each phase lasts its time, plus a uniform draw within the jitter either way. */
  private RateSteps alternate(Settings section, String purpose, Phase first, Phase second) {
    long[] spans = {section.positiveTime(first.key()), section.positiveTime(second.key())};
    long jitter = section.has("jitter") ? section.time("jitter") : 0;
    if (jitter >= Math.min(spans[0], spans[1])) {
      throw section.problem(
          "jitter", "this must be shorter than " + first.key() + " and " + second.key());
    }
    if (context.until() / (spans[0] + spans[1]) > MAX_STEPS / 2) {
      throw section.problem(
          first.key(),
          "the link would change over " + MAX_STEPS + " times; lengthen this, or shorten the run");
    }
    RandomStream random =
        RandomStream.of(context.seed(), node, purpose + " of the link to " + peer);
    RateSteps.Builder steps = new RateSteps.Builder();
    long time = 0;
    // One step past the end, so that a frame that is cut off then fares as in a longer run.
    for (int phase = 0; ; phase = 1 - phase) {
      steps.from(time, (phase == 0 ? first : second).bitsPerSecond());
      if (time > context.until()) {
        return steps.build();
      }
      time += random.nextTime(spans[phase] - jitter, spans[phase] + jitter);
    }
  }
}

package org.hopsim.runs.scenario;

import com.typesafe.config.Config;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.hopsim.api.Packet;
import org.hopsim.api.Settings;
import org.hopsim.api.Time;
import org.hopsim.channel.mobility.Movement;
import org.hopsim.node.traffic.Flow;
import org.hopsim.node.traffic.classes.TrafficClasses;
import org.hopsim.node.traffic.groups.GroupTraffic;
import org.hopsim.node.traffic.sinks.SinkTraffic;
import org.hopsim.node.traffic.streams.RandomStreams;
import org.hopsim.runs.input.FileFormat;
import org.hopsim.runs.traffic.ListedFlows;
import org.hopsim.runs.traffic.Roster;
import org.hopsim.runs.traffic.TrafficFormat;
import org.hopsim.settings.Place;
import org.hopsim.settings.TextFile;

/** Adds up the sources of traffic. */
final class TrafficLoader {
  /** Datagrams are numbered with an int. */
  private static final double MAX_DATAGRAMS = 2e9;

  private final Settings top;
  private final Config config;
  private final boolean anySize;
  private final Consumer<String> warnings;

  /** With {@code anySize}, no link limits the size of a frame. */
  TrafficLoader(Settings top, Config config, boolean anySize, Consumer<String> warnings) {
    this.anySize = anySize;
    this.top = top;
    this.config = config;
    this.warnings = warnings;
  }

  List<Flow> load(Optional<TextFile> file, Movement movement, long seed, long duration) {
    List<String> names = movement.names();
    Settings traffic = top.section("traffic");
    Roster nodes = new Roster(names);
    Map<String, List<Flow>> byKey = new LinkedHashMap<>();
    byKey.put("traffic.flows", ListedFlows.read(traffic, nodes));
    byKey.put(
        "traffic.file",
        file.map(
                text ->
                    FileFormat.of(text, TrafficFormat.class).read(text, nodes, traffic, warnings))
            .orElse(List.of()));
    byKey.put(
        "traffic.streams.count",
        RandomStreams.generate(traffic.section("streams"), seed, names.size(), duration));
    byKey.put(
        "traffic.groups.count",
        GroupTraffic.generate(traffic.section("groups"), seed, names.size()));
    byKey.put(
        "traffic.sinks.nodes", SinkTraffic.generate(traffic.section("sinks"), seed, movement));
    byKey.values().removeIf(List::isEmpty);
    byKey.forEach((key, flows) -> check(key, flows, duration));
    warnOfAddedSource(byKey.keySet());
    warnOfLateStreams(byKey.keySet());
    // Whoever writes flows = [] means it.
    if (byKey.isEmpty()
        && Place.source(config.getValue("traffic.flows").origin()).equals(Reference.SOURCE)) {
      warnings.accept("there is no traffic; add traffic.flows, traffic.file or traffic.streams");
    }
    return TrafficClasses.assign(traffic, byKey.values().stream().flatMap(List::stream).toList());
  }

  private void check(String key, List<Flow> flows, long duration) {
    int largest = flows.stream().mapToInt(Flow::payloadBytes).max().orElse(0);
    if (largest > Packet.MAX_PAYLOAD_BYTES && !anySize) {
      throw top.problem(
          key,
          "a payload of "
              + largest
              + " B does not fit an 802.11 frame; send at most "
              + Packet.MAX_PAYLOAD_BYTES
              + " B, or set radio.standard = ideal");
    }
    long late = flows.stream().filter(flow -> flow.start() >= duration).count();
    if (late > 0) {
      warnings.accept(
          top.remark(
              key,
              "the run ends at "
                  + Time.format(duration)
                  + ", before "
                  + late
                  + " of the "
                  + flows.size()
                  + " flows can start"));
    }
    if (flows.stream().mapToDouble(flow -> datagrams(flow, duration)).sum() > MAX_DATAGRAMS) {
      throw top.problem(
          key, "this makes over 2 billion datagrams; lower the rates, or shorten the run");
    }
  }

  private static double datagrams(Flow flow, long duration) {
    long span = Math.max(0, Math.min(flow.stop(), duration) - flow.start());
    return Math.min(flow.maxPackets(), Time.toSeconds(span) * flow.packetsPerSecond());
  }

  private void warnOfLateStreams(Set<String> active) {
    String count = "traffic.streams.count";
    if (!active.contains(count) && top.integer(count, 0, Integer.MAX_VALUE) > 0) {
      warnings.accept(top.remark("traffic.streams.start", "the run ends before any stream starts"));
    }
  }

  private void warnOfAddedSource(Set<String> active) {
    Map<Boolean, List<String>> byFlag =
        active.stream()
            .collect(Collectors.partitioningBy(key -> Overrides.gave(config.getValue(key))));
    for (String added : byFlag.getOrDefault(true, List.of())) {
      for (String own : byFlag.getOrDefault(false, List.of())) {
        warnings.accept(
            top.remark(
                added,
                "this adds to the scenario's own traffic; to replace that, also --set "
                    + own
                    + "="
                    + Reference.config().getValue(own).unwrapped()));
      }
    }
  }
}

package org.hopsim.runs.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hopsim.api.BadInputException;
import org.hopsim.api.Time;
import org.hopsim.node.Scenario;
import org.hopsim.runs.export.Export;
import org.hopsim.runs.export.OutputFiles;
import org.hopsim.runs.export.Selection;
import org.hopsim.runs.export.ns2.NodeNumbers;
import org.hopsim.runs.export.ns2.Ns2Export;
import org.hopsim.runs.export.ns2.Ns2Format;
import org.hopsim.runs.export.pcap.PcapExport;
import org.hopsim.runs.export.player.PageBudget;
import org.hopsim.runs.export.player.PlayerExport;
import org.hopsim.runs.export.text.FatesCsv;
import org.hopsim.runs.export.text.Journey;
import org.hopsim.runs.export.text.TablesAt;
import org.hopsim.runs.stored.Replay;
import org.hopsim.settings.Spelling;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that look inside a replayed run. */
final class ExportOptions {
  private static final Pattern DATAGRAM = Pattern.compile("([0-9]{1,9}):([0-9]{1,9})");
  private static final Pattern NODE_RANGE = Pattern.compile("([0-9]{1,9})-([0-9]{1,9})");

  @Option(
      names = "--nodes",
      paramLabel = "A,B,3-7",
      description = "Export only what concerns these nodes.")
  List<String> nodes = new ArrayList<>();

  @Option(names = "--pcap", paramLabel = "FILE", description = "Write the frames for Wireshark.")
  @Nullable String pcap;

  @Option(names = "--ns2-trace", paramLabel = "FILE", description = "Write ns-2's wireless trace.")
  @Nullable String ns2Trace;

  @Option(
      names = "--ns2-format",
      paramLabel = "old|new",
      description = "The trace's layout; by default old.")
  @Nullable String ns2Format;

  @Option(names = "--ns2-no-mac", description = "Leave the MAC lines out of the trace.")
  boolean ns2NoMac;

  @Option(
      names = "--fates",
      paramLabel = "FILE",
      description = "Write a CSV row for each datagram.")
  @Nullable String fates;

  @Option(names = "--html", paramLabel = "FILE", description = "Write a page that plays the run.")
  @Nullable String html;

  @Option(names = "--tables", paramLabel = "NODE", description = "Print a router's tables.")
  @Nullable String tables;

  @Option(
      names = "--at",
      paramLabel = "TIME",
      description = "The time for --tables; by default the end.")
  @Nullable String at;

  @Option(
      names = "--journey",
      paramLabel = "FLOW:NUMBER",
      description = "Print what became of one datagram, such as 0:17.")
  @Nullable String journey;

  /** Checks every flag, and begins the files. */
  List<Export> open(Replay replay, long from, long to, OutputFiles files, Console console) {
    refuseIdleFlags();
    if (from == to && writesFiles()) {
      throw new BadInputException(
          "the range from "
              + Time.format(from)
              + " to "
              + Time.format(to)
              + " is empty; give an earlier --from");
    }
    Scenario scenario = replay.loaded().scenario();
    long recorded = replay.history().reached();
    Selection selection = new Selection(from, to, selectedNodes(scenario.nodeNames()));
    List<Export> exports = new ArrayList<>();
    if (tables != null) {
      long time = at == null ? to : Flags.of("--at", at).time("--at", "0s", Time.format(recorded));
      exports.add(new TablesAt(scenario, indexOf("--tables", tables, scenario.nodeNames()), time));
    }
    if (journey != null) {
      exports.add(journeyOf(journey, scenario, recorded));
    }
    if (pcap != null) {
      exports.add(new PcapExport(scenario, selection, files.open("--pcap", pcap)));
    }
    if (ns2Trace != null) {
      Ns2Format format =
          ns2Format == null
              ? Ns2Format.OLD
              : Flags.of("--ns2-format", ns2Format).choice("--ns2-format", Ns2Format.class);
      exports.add(
          new Ns2Export(
              scenario, selection, format, !ns2NoMac, files.open("--ns2-trace", ns2Trace)));
      if (!NodeNumbers.areNames(scenario.nodeNames())) {
        console.warn(
            "ns-2 needs numbers for nodes, so the trace counts them from 0 in the scenario's order");
      }
    }
    if (fates != null) {
      exports.add(new FatesCsv(scenario, selection, files.open("--fates", fates)));
    }
    if (html != null) {
      exports.add(
          new PlayerExport(
              replay.id(), scenario, selection, PageBudget.USUAL, files.open("--html", html)));
    }
    if (recorded < scenario.duration()
        && Stream.of(fates, html, journey).anyMatch(Objects::nonNull)) {
      console.warn(
          "the run is unfinished, so pending means still under way at " + Time.format(recorded));
    }
    return exports;
  }

  private boolean writesFiles() {
    return Stream.of(pcap, ns2Trace, fates, html).anyMatch(Objects::nonNull);
  }

  private void refuseIdleFlags() {
    if (at != null && tables == null) {
      throw new BadInputException("--at is the time for --tables; add --tables NODE");
    }
    if ((ns2Format != null || ns2NoMac) && ns2Trace == null) {
      throw new BadInputException(
          "--ns2-format and --ns2-no-mac shape a trace; add --ns2-trace FILE");
    }
    if (!nodes.isEmpty() && !writesFiles()) {
      throw new BadInputException(
          "--nodes narrows an export; add --pcap, --ns2-trace, --fates or --html");
    }
  }

  private BitSet selectedNodes(List<String> names) {
    BitSet selected = new BitSet();
    selected.set(0, names.size(), nodes.isEmpty());
    for (String list : nodes) {
      // A name may have a comma or a dash in it, so names come before lists and ranges.
      (names.contains(list)
              ? Stream.of(list)
              : Arrays.stream(list.split(",", -1)).map(String::strip))
          .flatMap(item -> names.contains(item) ? Stream.of(item) : expand(item))
          .forEach(name -> selected.set(indexOf("--nodes", name, names)));
    }
    return selected;
  }

  private static Stream<String> expand(String item) {
    Matcher range = NODE_RANGE.matcher(item);
    if (!range.matches()) {
      return Stream.of(item);
    }
    int first = Integer.parseInt(range.group(1));
    int last = Integer.parseInt(range.group(2));
    return IntStream.rangeClosed(Math.min(first, last), Math.max(first, last))
        .mapToObj(Integer::toString);
  }

  private static int indexOf(String flag, String name, List<String> names) {
    int index = names.indexOf(name);
    if (index < 0) {
      throw new BadInputException(flag + ": " + Spelling.noSuchNode(name, names));
    }
    return index;
  }

  private static Journey journeyOf(String label, Scenario scenario, long recorded) {
    Matcher parts = DATAGRAM.matcher(label);
    if (!parts.matches()) {
      throw new BadInputException(
          "--journey "
              + label
              + ": give a flow and a datagram's number in it, both from 0, such as 0:17");
    }
    return Journey.of(
        scenario, recorded, Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
  }
}

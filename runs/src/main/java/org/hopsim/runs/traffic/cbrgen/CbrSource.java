package org.hopsim.runs.traffic.cbrgen;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hopsim.api.Range;
import org.hopsim.api.Time;
import org.hopsim.node.traffic.Flow;
import org.hopsim.runs.input.Line;
import org.hopsim.runs.input.TclCommand;
import org.hopsim.runs.traffic.Roster;
import org.jspecify.annotations.Nullable;

/** An {@code Application/Traffic/CBR}, which begins with ns-2's defaults. */
final class CbrSource {
  private static final Pattern BANDWIDTH = Pattern.compile("(.*?[\\d.])([kKmMgG]?)(b|B|bps|)");
  private static final Pattern DELAY = Pattern.compile("(.*?[\\d.])([mun]?)s?");
  private static final int NO_LIMIT = Integer.MAX_VALUE;

  private final Line made;
  private final List<TclCommand> switches = new ArrayList<>();
  private @Nullable Agent agent;
  private int size = 210;
  private double bitsPerSecond = 448_000;
  private int maxPackets = NO_LIMIT;
  private boolean jittered;

  /** The packet size when interval_ was last set; 0 if the rate was given instead. */
  private int sizeAtInterval;

  CbrSource(Line made) {
    this.made = made;
  }

  void attach(Agent to) {
    agent = to;
  }

  void startOrStop(TclCommand command) {
    switches.add(command);
  }

  void set(TclCommand command) {
    Line line = command.line();
    String name = command.word(2);
    String value = command.word(3);
    switch (name) {
      case "packetSize_", "packet_size_" ->
          size = line.integer(name, value, 1, Flow.MAX_PAYLOAD_BYTES);
      case "interval_" -> {
        // ns-2 keeps only a rate, which it works out from the packet size of the moment.
        bitsPerSecond = 8 * size / delay(line, value);
        sizeAtInterval = size;
      }
      case "rate_" -> {
        bitsPerSecond = bandwidth(line, value);
        sizeAtInterval = 0;
      }
      case "maxpkts_" -> maxPackets = line.integer(name, value, 1, NO_LIMIT);
      case "random_" ->
          jittered =
              value.equals("true")
                  || (!value.equals("false") && line.integer(name, value, 0, 2) > 0);
      default ->
          throw command.notUnderstood(
              "the settings packetSize_, interval_, rate_, random_, maxpkts_");
    }
  }

  /** A flow for each time that the source is started. */
  List<Flow> flows(Roster nodes, Consumer<String> warnings) {
    if (agent == null) {
      throw made.problem("this source has no agent; add attach-agent");
    }
    warnOfSurprises(agent, warnings);
    int source = agent.source(nodes);
    int destination = agent.destination(nodes);
    double rate = bitsPerSecond / (8 * size);
    List<Flow> flows =
        periods().stream()
            .map(
                on ->
                    new Flow(
                        source, destination, on.low(), on.high(), size, rate, maxPackets, jittered))
            .toList();
    if (flows.isEmpty()) {
      warnings.accept(made.remark("this source is never started"));
    } else if (flows.size() > 1 && maxPackets != NO_LIMIT) {
      warnings.accept(made.remark("maxpkts_ is counted afresh each time that this source starts"));
    }
    return flows;
  }

  private List<Range<Long>> periods() {
    switches.sort(Comparator.comparingLong(command -> command.time().orElse(0)));
    List<Range<Long>> periods = new ArrayList<>();
    long since = Time.NEVER;
    for (TclCommand command : switches) {
      long time = command.time().orElse(0);
      if (command.is(TclCommand.ANY, "start")) {
        since = Math.min(since, time);
      } else if (since != Time.NEVER) {
        periods.add(new Range<>(since, time));
        since = Time.NEVER;
      }
    }
    if (since != Time.NEVER) {
      periods.add(new Range<>(since, Time.NEVER));
    }
    return periods;
  }

  private void warnOfSurprises(Agent udp, Consumer<String> warnings) {
    if (sizeAtInterval != 0 && sizeAtInterval != size) {
      warnings.accept(
          made.remark(
              "packetSize_ is set after interval_, which changes the interval, as in ns-2; set the size first"));
    }
    if (size > udp.largestPacket()) {
      warnings.accept(
          made.remark(
              "ns-2 would split these packets at "
                  + udp.largestPacket()
                  + " bytes; here they go whole"));
    }
  }

  /** In bits per second. As in ns-2, m means mega, and B bytes. */
  private static double bandwidth(Line line, String text) {
    Matcher form = BANDWIDTH.matcher(text);
    if (!form.matches()) {
      throw line.problem("rate_ is " + Line.quote(text) + "; write a rate such as 64Kb or 1.5Mb");
    }
    double prefix =
        switch (form.group(2)) {
          case "k", "K" -> 1e3;
          case "m", "M" -> 1e6;
          case "g", "G" -> 1e9;
          default -> 1;
        };
    return line.decimal("rate_", form.group(1), 1e-6, 1e9)
        * prefix
        * (form.group(3).equals("B") ? 8 : 1);
  }

  /** In seconds. */
  private static double delay(Line line, String text) {
    Matcher form = DELAY.matcher(text);
    if (!form.matches()) {
      throw line.problem(
          "interval_ is " + Line.quote(text) + "; write a time such as 0.25 or 250ms");
    }
    double perSecond =
        switch (form.group(2)) {
          case "m" -> 1e3;
          case "u" -> 1e6;
          case "n" -> 1e9;
          default -> 1;
        };
    return line.decimal("interval_", form.group(1), 1e-9, 1e9) / perSecond;
  }
}

package org.hopsim.runs.traffic;

import java.util.List;
import org.hopsim.api.Settings;
import org.hopsim.api.Time;
import org.hopsim.node.traffic.Flow;
import org.hopsim.node.traffic.classes.TrafficClasses;

/** Reads {@code traffic.flows}. */
public final class ListedFlows {
  private static final List<String> KEYS =
      List.of("src", "dst", "start", "stop", "size", "rate", "interval", "class");
  private static final int USUAL_PAYLOAD_BYTES = 512;

  private ListedFlows() {}

  public static List<Flow> read(Settings traffic, Roster nodes) {
    return traffic.sections("flows", KEYS).stream().map(item -> flow(item, nodes)).toList();
  }

  private static Flow flow(Settings item, Roster nodes) {
    int source = nodes.find(item.text("src"), message -> item.problem("src", message));
    int destination =
        nodes.findDestination(item.text("dst"), source, message -> item.problem("dst", message));
    long start = item.has("start") ? item.time("start") : 0;
    long stop = item.has("stop") && !item.is("stop", "end") ? item.time("stop") : Time.NEVER;
    if (stop <= start) {
      throw item.problem("stop", "this must be later than start, " + Time.format(start));
    }
    int size =
        item.has("size")
            ? (int) item.bytes("size", "1B", Flow.MAX_PAYLOAD_BYTES + "B")
            : USUAL_PAYLOAD_BYTES;
    Flow flow = Flow.steady(source, destination, start, stop, size, packetsPerSecond(item, size));
    return item.has("class") ? flow.inClass(TrafficClasses.read(item)) : flow;
  }

  private static double packetsPerSecond(Settings item, int size) {
    if (item.has("rate") == item.has("interval")) {
      throw item.problem(
          "rate", "give exactly one of rate, such as 16kbps, and interval, such as 250ms");
    }
    return item.has("rate")
        ? item.bitsPerSecond("rate", "0.001bps", "1Gbps") / (8 * size)
        : (double) Time.SECOND / item.positiveTime("interval");
  }
}

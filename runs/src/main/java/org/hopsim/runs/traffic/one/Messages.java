package org.hopsim.runs.traffic.one;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hopsim.api.Settings;
import org.hopsim.api.Time;
import org.hopsim.node.traffic.Flow;
import org.hopsim.runs.input.Line;
import org.hopsim.runs.input.WordTable;
import org.hopsim.runs.traffic.Roster;

/** Makes a flow of each message: one datagram, or several of equal size if it is too large. */
final class Messages {
  private static final Pattern SIZE = Pattern.compile("([\\d.]++)(k|M|G|kiB|MiB|GiB)");
  private static final Pattern THOUSANDS = Pattern.compile("\\d{1,3}[.,]\\d{3}|0\\d\\d");
  private static final Pattern HOST = Pattern.compile("\\D*+(\\d++)");

  private final Roster nodes;

  /** The ONE calls host 12 of the group p either p12 or 12. */
  private final Map<String, List<String>> namesByAddress = new HashMap<>();

  private final int largestPart;
  private final double bitsPerSecond;
  private final List<Flow> flows = new ArrayList<>();
  private final Set<String> ignored = new TreeSet<>();
  private long datagrams;

  Messages(Roster nodes, Settings traffic) {
    this.nodes = nodes;
    largestPart = (int) traffic.bytes("message-part", "1B", Flow.MAX_PAYLOAD_BYTES + "B");
    bitsPerSecond = traffic.bitsPerSecond("message-rate", "1kbps", "1Gbps");
    for (String name : nodes.names()) {
      namesByAddress.computeIfAbsent(address(name), unused -> new ArrayList<>()).add(name);
    }
  }

  /** The row begins with the time. */
  void add(WordTable.Row row, String from, String to, String size) {
    Line line = row.line();
    long start = row.time(0);
    int source = nodes.find(nameOf(from), line::problem);
    int destination = nodes.findDestination(nameOf(to), source, line::problem);
    double bytes = Math.max(1, bytes(line, size));
    int parts = (int) Math.ceil(bytes / largestPart);
    int payload = (int) Math.ceil(bytes / parts);
    double partsPerSecond = bitsPerSecond / (8 * payload);
    long stop = start + Time.seconds(parts / partsPerSecond);
    flows.add(new Flow(source, destination, start, stop, payload, partsPerSecond, parts, false));
    datagrams += parts;
  }

  /** Notes something that the file asks for and that is not simulated. */
  void ignore(String what) {
    ignored.add(what);
  }

  List<Flow> flows(Consumer<String> warnings) {
    ignored.forEach(warnings);
    if (datagrams > flows.size()) {
      warnings.accept(
          "messages above %s bytes are sent in parts, at traffic.message-rate; the result counts %s datagrams, not %s messages"
              .formatted(largestPart, datagrams, flows.size()));
    }
    return flows;
  }

  /** With The ONE's units. */
  static int bytes(Line line, String size) {
    Matcher withUnit = SIZE.matcher(size);
    if (THOUSANDS.matcher(size).matches()) {
      throw line.problem("the size is " + size + "; write it with no thousands separator");
    }
    if (!withUnit.matches()) {
      return line.integer("the size", size, 0, Integer.MAX_VALUE);
    }
    String unit = withUnit.group(2);
    double factor =
        StrictMath.pow(unit.length() == 1 ? 1000 : 1024, 1 + "kMG".indexOf(unit.charAt(0)));
    double most = Math.floor(Integer.MAX_VALUE / factor);
    return (int)
        Math.round(factor * line.decimal("the size in " + unit, withUnit.group(1), 0, most));
  }

  private String nameOf(String host) {
    List<String> names = namesByAddress.getOrDefault(address(host), List.of());
    boolean same =
        names.size() == 1 && (host.equals(address(host)) || names.contains(address(host)));
    return same ? names.get(0) : host;
  }

  private static String address(String host) {
    Matcher parts = HOST.matcher(host);
    return parts.matches() ? parts.group(1) : host;
  }
}

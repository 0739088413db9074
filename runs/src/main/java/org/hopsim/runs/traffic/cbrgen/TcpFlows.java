package org.hopsim.runs.traffic.cbrgen;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hopsim.api.BadInputException;
import org.hopsim.runs.input.Line;
import org.hopsim.runs.input.TclCommand;
import org.hopsim.runs.input.TclScript;
import org.hopsim.settings.TextFile;

/** Counts the TCP flows of a script, so that its refusal can say what it holds. */
final class TcpFlows {
  private static final String ANY = TclCommand.ANY;

  /** An agent, which may be put on its node after it has been connected. */
  private static final class End {
    final Line made;
    final boolean sendsTcp;

    /** Empty until it is attached. */
    String node;

    End(Line made, String type, String node) {
      this.made = made;
      this.sendsTcp = type.matches("(Agent/)?TCP(/.*)?");
      this.node = node;
    }
  }

  private record Connection(End source, End sink) {}

  private final Map<String, End> agents = new HashMap<>();
  private final List<Connection> flows = new ArrayList<>();

  private TcpFlows() {}

  /** Throws if this command of the file names TCP. */
  static void refuse(TextFile file, TclCommand command) {
    if (command.words().stream().anyMatch(word -> word.matches("(Agent/)?TCP.*"))) {
      throw command
          .line()
          .problem(
              "TCP flows are not simulated"
                  + summary(file)
                  + "; remove them, or make the file with cbrgen.tcl -type cbr");
    }
  }

  /** Empty if the flows cannot be counted. */
  private static String summary(TextFile file) {
    TcpFlows found = new TcpFlows();
    try {
      TclScript.forEachCommand(file, found::note);
    } catch (BadInputException laterFault) {
      return "";
    }
    return found.describe();
  }

  private void note(TclCommand command) {
    Line line = command.line();
    if (command.is("set", ANY, "[", ANY, "create-connection", ANY, ANY, ANY, ANY, ANY, "]")) {
      connect(
          new End(line, command.word(5), command.nodeName(6)),
          new End(line, command.word(7), command.nodeName(8)));
    } else if (command.is("set", ANY, "[", "new", ANY, "]")) {
      agents.put("$" + command.word(1), new End(line, command.word(4), ""));
    } else if (command.is(ANY, "attach-agent", ANY, ANY)) {
      agent(command, 3).node = command.nodeName(2);
    } else if (command.is(ANY, "connect", ANY, ANY)) {
      connect(agent(command, 2), agent(command, 3));
    }
  }

  private End agent(TclCommand command, int index) {
    return agents.computeIfAbsent(command.word(index), unused -> new End(command.line(), "", ""));
  }

  private void connect(End one, End other) {
    if (one.sendsTcp) {
      flows.add(new Connection(one, other));
    } else if (other.sendsTcp) {
      flows.add(new Connection(other, one));
    }
  }

  private String describe() {
    if (flows.isEmpty()
        || flows.stream()
            .anyMatch(flow -> flow.source().node.isEmpty() || flow.sink().node.isEmpty())) {
      return "";
    }
    long sources = flows.stream().map(flow -> flow.source().node).distinct().count();
    Connection first = flows.get(0);
    return ", and this file has %s from %s %s (the first, on line %s, from node %s to node %s)"
        .formatted(
            flows.size(),
            sources,
            sources == 1 ? "source" : "sources",
            first.source().made.number(),
            first.source().node,
            first.sink().node);
  }
}

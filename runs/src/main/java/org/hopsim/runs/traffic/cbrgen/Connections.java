package org.hopsim.runs.traffic.cbrgen;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.hopsim.api.BadInputException;
import org.hopsim.node.traffic.Flow;
import org.hopsim.runs.input.Line;
import org.hopsim.runs.input.TclCommand;
import org.hopsim.runs.traffic.Roster;

/** The agents and CBR sources that a script has made so far, by the word that refers to each. */
final class Connections {
  private static final String ANY = TclCommand.ANY;
  private static final String CBR = "Application/Traffic/CBR";
  private static final List<String> AGENTS =
      List.of("Agent/UDP", "Agent/Null", "Agent/LossMonitor");

  /** These only colour or label packets in ns-2's traces. */
  private static final List<String> LABELS = List.of("fid_", "class_", "type_");

  private static final List<String> MOVEMENT_WORDS =
      List.of("setdest", "X_", "Y_", "Z_", "set-dist", "God");

  private final Roster nodes;
  private final Map<String, Agent> agents = new HashMap<>();
  private final Map<String, CbrSource> sources = new HashMap<>();

  /** A script may use one variable for several sources in turn. */
  private final List<CbrSource> allSources = new ArrayList<>();

  private final List<Line> nodeSwitches = new ArrayList<>();

  /** Such as {@code $node_}; empty until an agent is attached to a node in an array. */
  private String nodeArray = "";

  Connections(Roster nodes) {
    this.nodes = nodes;
  }

  void apply(TclCommand command) {
    if (isOfMovement(command)) {
      throw command
          .line()
          .problem("this line belongs in a movement file; name that as mobility.file");
    }
    if (command.is(ANY, "start") || command.is(ANY, "stop")) {
      source(command).startOrStop(command);
    } else if (command.is(ANY, "startup") || command.is(ANY, "shutdown")) {
      nodeSwitches.add(command.line());
    } else if (command.time().isPresent()) {
      throw command.notUnderstood("only start and stop as timed commands");
    } else if (command.is("set", ANY, "[", "new", ANY, "]")) {
      create(command);
    } else if (command.is(
        "set", ANY, "[", ANY, "create-connection", "CBR", ANY, ANY, ANY, ANY, "]")) {
      createConnection(command);
    } else if (command.is(ANY, "attach-agent", ANY, ANY)) {
      agent(command, 3).attach(command.line(), nodeName(command, 2));
    } else if (command.is(ANY, "attach-agent", ANY)) {
      source(command).attach(agent(command, 2));
    } else if (command.is(ANY, "connect", ANY, ANY)) {
      agent(command, 2).connect(agent(command, 3));
    } else if (command.is(ANY, "set", ANY, ANY)) {
      set(command);
    } else {
      throw notUnderstood(command);
    }
  }

  List<Flow> flows(Consumer<String> warnings) {
    if (!nodeSwitches.isEmpty()) {
      warnings.accept(
          nodeSwitches
              .get(0)
              .remark(
                  "the %s startup and shutdown commands are not played; to switch nodes, use mobility.trace.activity-file"
                      .formatted(nodeSwitches.size())));
    }
    return allSources.stream().flatMap(source -> source.flows(nodes, warnings).stream()).toList();
  }

  private static boolean isOfMovement(TclCommand command) {
    return command.words().stream().anyMatch(MOVEMENT_WORDS::contains);
  }

  private void create(TclCommand command) {
    if (command.word(4).equals(CBR)) {
      createSource(command);
    } else if (AGENTS.contains(command.word(4))) {
      agents.put("$" + command.word(1), new Agent(command.line()));
    } else {
      throw notUnderstood(command);
    }
  }

  private CbrSource createSource(TclCommand command) {
    CbrSource source = new CbrSource(command.line());
    sources.put("$" + command.word(1), source);
    allSources.add(source);
    return source;
  }

  /** The older form, which makes both ends and the source at once. */
  private void createConnection(TclCommand command) {
    Agent sender = new Agent(command.line());
    Agent sink = new Agent(command.line());
    sender.attach(command.line(), nodeName(command, 6));
    sink.attach(command.line(), nodeName(command, 8));
    sender.connect(sink);
    createSource(command).attach(sender);
  }

  /** In a script with wired hosts, $W(1) is another node than $node_(1). */
  private String nodeName(TclCommand command, int index) {
    String word = command.word(index);
    String array = word.substring(0, Math.max(0, word.indexOf('(')));
    if (nodeArray.isEmpty()) {
      nodeArray = array;
    } else if (!array.isEmpty() && !array.equals(nodeArray)) {
      throw command
          .line()
          .problem(word + " is not in " + nodeArray + "; number all nodes in one array");
    }
    return command.nodeName(index);
  }

  private void set(TclCommand command) {
    if (LABELS.contains(command.word(2))) {
      return;
    }
    if (!agents.containsKey(command.word(0))) {
      source(command).set(command);
    } else if (command.word(2).equals("packetSize_")) {
      agent(command, 0).limitSize(command);
    } else {
      throw notUnderstood(command);
    }
  }

  private Agent agent(TclCommand command, int index) {
    return made(agents, command, index, "Agent/UDP");
  }

  private CbrSource source(TclCommand command) {
    return made(sources, command, 0, CBR);
  }

  private static <T> T made(Map<String, T> known, TclCommand command, int index, String type) {
    T found = known.get(command.word(index));
    if (found == null) {
      throw command
          .line()
          .problem(command.word(index) + " was not made by an earlier line, as [new " + type + "]");
    }
    return found;
  }

  private static BadInputException notUnderstood(TclCommand command) {
    return command.notUnderstood("UDP agents and CBR sources, as cbrgen.tcl writes them");
  }
}

package org.hopsim.runs.trace.ns2;

import java.util.Optional;
import org.hopsim.channel.mobility.Movement;
import org.hopsim.runs.input.TclCommand;
import org.hopsim.runs.input.TclScript;
import org.hopsim.runs.trace.Companions;
import org.hopsim.runs.trace.Heights;
import org.hopsim.runs.trace.NamedNodes;
import org.hopsim.runs.trace.Trace;
import org.hopsim.runs.trace.TraceFormat;
import org.hopsim.settings.TextFile;

/** The movement files of ns-2, as setdest, BonnMotion, SUMO and The ONE write them. */
public final class Ns2MovementFormat implements TraceFormat {
  private static final String ANY = TclCommand.ANY;

  @Override
  public String description() {
    return "an ns-2 movement file";
  }

  @Override
  public boolean recognises(TextFile file) {
    return TclScript.recognises(file);
  }

  @Override
  public Movement read(Trace trace) {
    NamedNodes<ScriptedNode> nodes = new NamedNodes<>();
    Heights heights = new Heights();
    TclScript.forEachCommand(trace.file(), command -> apply(command, nodes, heights));
    heights.warnIfTheyDiffer(trace);
    boolean activityUnknown =
        trace.settings().is("activity-file", "auto")
            && trace.companion(Companions.ACTIVITY).isEmpty();
    Optional<SumoExport> sumo =
        activityUnknown ? SumoExport.recognise(nodes.all().values()) : Optional.empty();
    if (sumo.isEmpty()) {
      return nodes.drain(trace, ScriptedNode::trajectory);
    }
    trace.warn(
        "this looks like SUMO's export, so each vehicle is on only while it has moves; set "
            + Companions.ACTIVITY
            + " to its activity file, or to none to keep all on");
    return nodes.drain(trace, node -> node.trajectory().switchedLike(sumo.get().presence(node)));
  }

  private static void apply(TclCommand command, NamedNodes<ScriptedNode> nodes, Heights heights) {
    if (command.is(ANY, "setdest", ANY, ANY, ANY)) {
      nodeOf(command, nodes).headFor(command);
    } else if (command.is(ANY, "setdest", ANY, ANY, ANY, ANY)) {
      heights.add(nodeOf(command, nodes).climbFor(command));
    } else if (command.is(ANY, "set", "X_", ANY) || command.is(ANY, "set", "Y_", ANY)) {
      nodeOf(command, nodes).setCoordinate(command);
    } else if (command.is(ANY, "set", "Z_", ANY)) {
      heights.add(nodeOf(command, nodes).setHeight(command));
    } else if (isOfActivityOrTraffic(command)) {
      throw command
          .line()
          .problem(
              "this line belongs in an activity or traffic file; name that as "
                  + Companions.ACTIVITY
                  + " or traffic.file, and the file with setdest as mobility.file");
    } else if (!movesNothing(command)) {
      throw command.notUnderstood("set X_, set Y_, set Z_, setdest X Y SPEED and $god_ lines");
    }
  }

  private static boolean isOfActivityOrTraffic(TclCommand command) {
    return command.is(ANY, "start")
        || command.is(ANY, "stop")
        || command.words().stream()
            .anyMatch(word -> word.startsWith("Agent/") || word.equals("create-connection"));
  }

  /** God's hop counts only feed ns-2's statistics, and initial_node_pos sizes a node in nam. */
  private static boolean movesNothing(TclCommand command) {
    return command.is(ANY, "set-dist", ANY, ANY, ANY)
        || command.is("set", ANY, "[", "God", "instance", "]")
        || command.is(ANY, "initial_node_pos", ANY, ANY)
        || command.is(ANY, "random-motion", "0");
  }

  private static ScriptedNode nodeOf(TclCommand command, NamedNodes<ScriptedNode> nodes) {
    ScriptedNode node =
        nodes.get(command.nodeName(0), command.line(), () -> new ScriptedNode(command));
    if (!node.variable().equals(command.word(0))) {
      throw command
          .line()
          .problem(
              command.word(0)
                  + " and "
                  + node.variable()
                  + " would be nodes of the same name; number all nodes in one array");
    }
    return node;
  }
}

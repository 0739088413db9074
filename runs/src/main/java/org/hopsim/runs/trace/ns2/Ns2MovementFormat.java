package org.hopsim.runs.trace.ns2;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.hopsim.api.BadInputException;
import org.hopsim.channel.mobility.Movement;
import org.hopsim.runs.input.TclCommand;
import org.hopsim.runs.input.TclScript;
import org.hopsim.runs.trace.TraceFormat;
import org.hopsim.settings.TextFile;

/** The movement files of ns-2, as setdest, BonnMotion and SUMO write them. */
public final class Ns2MovementFormat implements TraceFormat {
  private static final String ANY = TclCommand.ANY;

  /** Puts 9 before 10, and n9 before n10. */
  private static final Comparator<String> NAME_ORDER =
      Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());

  @Override
  public String description() {
    return "an ns-2 movement file";
  }

  @Override
  public boolean recognises(TextFile file) {
    return TclScript.recognises(file);
  }

  @Override
  public Movement read(TextFile file, Consumer<String> warnings) {
    SortedMap<String, ScriptedNode> nodes = new TreeMap<>(NAME_ORDER);
    TclScript.forEachCommand(file, command -> apply(command, nodes));
    if (nodes.isEmpty()) {
      throw new BadInputException(file.name() + ": this file places no node");
    }
    if (nodes.values().stream().flatMap(ScriptedNode::heights).distinct().count() > 1) {
      warnings.accept(
          file.name() + ": the heights (Z_) differ, but are ignored: the world is flat");
    }
    return new Movement(
        List.copyOf(nodes.keySet()),
        nodes.values().stream().map(ScriptedNode::trajectory).toList());
  }

  private static void apply(TclCommand command, Map<String, ScriptedNode> nodes) {
    if (command.is(ANY, "setdest", ANY, ANY, ANY)) {
      nodeOf(command, nodes).headFor(command);
    } else if (command.is(ANY, "set", "X_", ANY) || command.is(ANY, "set", "Y_", ANY)) {
      nodeOf(command, nodes).setCoordinate(command);
    } else if (command.is(ANY, "set", "Z_", ANY)) {
      nodeOf(command, nodes).setHeight(command);
    } else if (command.is(ANY, "start") || command.is(ANY, "stop")) {
      throw command
          .line()
          .problem("this line belongs in an activity or traffic file; give the file with setdest");
    } else if (!movesNothing(command)) {
      throw command.notUnderstood("set X_, set Y_, set Z_, setdest X Y SPEED and $god_ lines");
    }
  }

  /** God's hop counts only feed ns-2's statistics. */
  private static boolean movesNothing(TclCommand command) {
    return command.is(ANY, "set-dist", ANY, ANY, ANY)
        || command.is("set", ANY, "[", "God", "instance", "]")
        || command.is(ANY, "random-motion", "0");
  }

  private static ScriptedNode nodeOf(TclCommand command, Map<String, ScriptedNode> nodes) {
    ScriptedNode node =
        nodes.computeIfAbsent(command.nodeName(0), name -> new ScriptedNode(command));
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

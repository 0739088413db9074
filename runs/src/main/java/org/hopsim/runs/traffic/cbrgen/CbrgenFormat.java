package org.hopsim.runs.traffic.cbrgen;

import java.util.List;
import java.util.function.Consumer;
import org.hopsim.api.Settings;
import org.hopsim.node.traffic.Flow;
import org.hopsim.runs.input.TclScript;
import org.hopsim.runs.traffic.Roster;
import org.hopsim.runs.traffic.TrafficFormat;
import org.hopsim.settings.TextFile;

/** The connection files that ns-2's cbrgen.tcl writes. */
public final class CbrgenFormat implements TrafficFormat {
  @Override
  public String description() {
    return "an ns-2 cbrgen file";
  }

  @Override
  public boolean recognises(TextFile file) {
    return TclScript.recognises(file);
  }

  @Override
  public List<Flow> read(TextFile file, Roster nodes, Settings traffic, Consumer<String> warnings) {
    Connections connections = new Connections(nodes);
    TclScript.forEachCommand(
        file,
        command -> {
          TcpFlows.refuse(file, command);
          connections.apply(command);
        });
    return connections.flows(warnings);
  }
}

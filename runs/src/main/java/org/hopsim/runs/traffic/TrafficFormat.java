package org.hopsim.runs.traffic;

import java.util.List;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import org.hopsim.api.Settings;
import org.hopsim.node.traffic.Flow;
import org.hopsim.runs.input.FileFormat;
import org.hopsim.settings.TextFile;

/** Registers a format of traffic files, through {@link ServiceLoader}. */
public interface TrafficFormat extends FileFormat {
  /** The bounds on a flow's packets per second. */
  double MIN_PACKET_RATE = 1e-9;

  double MAX_PACKET_RATE = 1e9;

  List<Flow> read(TextFile file, Roster nodes, Settings traffic, Consumer<String> warnings);
}

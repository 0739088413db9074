package org.hopsim.runs.trace;

import java.util.ServiceLoader;
import org.hopsim.channel.mobility.Movement;
import org.hopsim.runs.input.FileFormat;

/** Registers a format of movement files, through {@link ServiceLoader}. */
public interface TraceFormat extends FileFormat {
  /** Nodes keep the names that the file gives them. */
  Movement read(Trace trace);
}

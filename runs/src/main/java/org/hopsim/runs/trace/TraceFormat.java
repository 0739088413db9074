package org.hopsim.runs.trace;

import java.util.ServiceLoader;
import java.util.function.Consumer;
import org.hopsim.channel.mobility.Movement;
import org.hopsim.runs.input.FileFormat;
import org.hopsim.settings.TextFile;

/** Registers a format of movement files, through {@link ServiceLoader}. */
public interface TraceFormat extends FileFormat {
  /** Nodes keep the names that the file gives them. */
  Movement read(TextFile file, Consumer<String> warnings);
}

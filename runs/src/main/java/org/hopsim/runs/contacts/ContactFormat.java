package org.hopsim.runs.contacts;

import java.util.ServiceLoader;
import org.hopsim.api.Settings;
import org.hopsim.runs.input.FileFormat;
import org.hopsim.settings.TextFile;

/** Registers a format of contact traces, through {@link ServiceLoader}. */
public interface ContactFormat extends FileFormat {
  /** Whether the file is in this format even though it may have been meant as a movement file. */
  default boolean claims(TextFile file) {
    return recognises(file);
  }

  /**
   * Adds the file's nodes and contacts to the log.
   *
   * @param settings the section {@code mobility.contacts}
   */
  void read(TextFile file, Settings settings, ContactLog log);
}

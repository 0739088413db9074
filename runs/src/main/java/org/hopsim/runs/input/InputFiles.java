package org.hopsim.runs.input;

import java.nio.file.Path;
import java.util.Optional;
import org.hopsim.settings.TextFile;

/**
 * The only way to the user's files. Wrap it to record or cache what a scenario reads, or implement
 * it to load a scenario from such a record.
 */
public interface InputFiles {
  /** Stands for the folder of the files that come with hopsim. */
  Path BUNDLED = Path.of("<bundled>");

  /** The file's bytes as they are stored; empty if there is no such file. */
  Optional<byte[]> read(Path path);

  /** The file, unpacked and decoded. */
  default Optional<TextFile> readText(Path path) {
    return read(path).map(bytes -> TextDecoder.decode(path.toString(), bytes));
  }

  /** The disk, and the bundled files. */
  static InputFiles local() {
    return new LocalFiles();
  }
}

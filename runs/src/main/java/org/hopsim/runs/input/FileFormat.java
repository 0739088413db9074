package org.hopsim.runs.input;

import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import org.hopsim.api.BadInputException;
import org.hopsim.settings.TextFile;

/** A kind of input file that is known by its content. */
public interface FileFormat {
  /** What the format is, for a user whose file is in none. */
  String description();

  /** A quick look; a file that is in this format but has faults should pass. */
  boolean recognises(TextFile file);

  /**
   * The first of the formats registered through {@link ServiceLoader} that knows the file.
   *
   * @param alternatives describe what else the same key takes
   */
  static <F extends FileFormat> F of(TextFile file, Class<F> kind, String... alternatives) {
    if (file.text().isBlank()) {
      throw new BadInputException(file.name() + ": this file is empty");
    }
    List<String> others = new ArrayList<>();
    for (F format : ServiceLoader.load(kind)) {
      if (format.recognises(file)) {
        return format;
      }
      others.add(format.description());
    }
    others.addAll(List.of(alternatives));
    throw new BadInputException(
        file.name() + ": the format is not known; give " + String.join(", or ", others));
  }
}

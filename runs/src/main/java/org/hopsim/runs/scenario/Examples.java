package org.hopsim.runs.scenario;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hopsim.api.BadInputException;
import org.hopsim.runs.input.InputFiles;
import org.hopsim.settings.Spelling;
import org.hopsim.settings.TextFile;

/**
 * The scenarios and studies that come with hopsim. Each is a file NAME.conf, and a line in
 * index.txt or studies.txt.
 */
public final class Examples {
  private static final String REFERENCE = "reference";

  private Examples() {}

  /** What each scenario shows, by name. */
  public static Map<String, String> descriptions() {
    Map<String, String> descriptions = index("index.txt");
    descriptions.put(REFERENCE, "Every key, with its default and a comment");
    return descriptions;
  }

  /** What each study shows, by name. */
  public static Map<String, String> studies() {
    return index("studies.txt");
  }

  /** Where a data file of this name would be, if it were bundled. */
  static Optional<Path> data(String name) {
    return name.matches("[a-z-]+\\.csv")
        ? Optional.of(InputFiles.BUNDLED.resolve(name))
        : Optional.empty();
  }

  static Path pathOf(String name) {
    return InputFiles.BUNDLED.resolve(name + ".conf");
  }

  private static Map<String, String> index(String file) {
    Map<String, String> descriptions = new LinkedHashMap<>();
    InputFiles.local()
        .readText(InputFiles.BUNDLED.resolve(file))
        .orElseThrow()
        .text()
        .lines()
        .map(line -> line.split(" +", 2))
        .forEach(parts -> descriptions.put(parts[0], parts[1]));
    return descriptions;
  }

  public static String text(String name) {
    List<String> names = new ArrayList<>(descriptions().keySet());
    names.addAll(studies().keySet());
    return find(name, InputFiles.local())
        .orElseThrow(
            () ->
                new BadInputException(
                    "there is no example \"" + name + "\"; " + Spelling.suggest(name, names)))
        .text();
  }

  static Optional<TextFile> find(String name, InputFiles files) {
    if (!descriptions().containsKey(name) && !studies().containsKey(name)) {
      return Optional.empty();
    }
    Path path = pathOf(name);
    return name.equals(REFERENCE)
        ? Optional.of(new TextFile(path.toString(), Reference.text()))
        : files.readText(path);
  }
}

package org.hopsim.runs.scenario;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hopsim.api.BadInputException;
import org.hopsim.runs.input.InputFiles;
import org.hopsim.settings.Spelling;
import org.hopsim.settings.TextFile;

/** The scenarios that come with hopsim. Each is a file NAME.conf and a line in index.txt. */
public final class Examples {
  private static final String REFERENCE = "reference";

  private Examples() {}

  /** What each shows, by name. */
  public static Map<String, String> descriptions() {
    Map<String, String> descriptions = new LinkedHashMap<>();
    InputFiles.local()
        .readText(InputFiles.BUNDLED.resolve("index.txt"))
        .orElseThrow()
        .text()
        .lines()
        .map(line -> line.split(" +", 2))
        .forEach(parts -> descriptions.put(parts[0], parts[1]));
    descriptions.put(REFERENCE, "Every key, with its default and a comment");
    return descriptions;
  }

  public static String text(String name) {
    Set<String> names = descriptions().keySet();
    return find(name, InputFiles.local())
        .orElseThrow(
            () ->
                new BadInputException(
                    "there is no example \"" + name + "\"; " + Spelling.suggest(name, names)))
        .text();
  }

  static Optional<TextFile> find(String name, InputFiles files) {
    if (!descriptions().containsKey(name)) {
      return Optional.empty();
    }
    Path path = InputFiles.BUNDLED.resolve(name + ".conf");
    return name.equals(REFERENCE)
        ? Optional.of(new TextFile(path.toString(), Reference.text()))
        : files.readText(path);
  }
}

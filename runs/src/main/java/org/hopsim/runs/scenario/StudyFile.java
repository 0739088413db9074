package org.hopsim.runs.scenario;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigResolveOptions;
import java.nio.file.Path;
import org.hopsim.api.BadInputException;
import org.hopsim.api.Settings;
import org.hopsim.runs.input.InputFiles;
import org.hopsim.settings.Place;
import org.hopsim.settings.Spelling;
import org.hopsim.settings.TextFile;

/** A study's HOCON, read with a scenario's rules for includes and paths. */
public final class StudyFile {
  private final InputFiles files;
  private final TextFile main;
  private final Config config;

  public StudyFile(String pathOrName, InputFiles files) {
    this.files = files;
    this.main =
        files
            .readText(ScenarioFiles.path(pathOrName))
            .or(() -> Examples.find(pathOrName, files))
            .orElseThrow(
                () ->
                    new BadInputException(
                        "there is no file or bundled study \""
                            + pathOrName
                            + "\"; "
                            + Spelling.suggest(pathOrName, Examples.studies().keySet())));
    try {
      this.config =
          new ScenarioFiles(main, files).config().resolve(ConfigResolveOptions.noSystem());
    } catch (ConfigException e) {
      throw SyntaxErrors.ofSubstitution(e);
    }
  }

  public TextFile main() {
    return main;
  }

  public Config config() {
    return config;
  }

  /** The path, beside the file that the key is written in, or else the bundled scenario. */
  public String scenarioNamedBy(Config section, String key) {
    Settings settings = Settings.of(section);
    String name = settings.text(key);
    Path beside = ScenarioFiles.beside(Place.source(section.getValue(key).origin()), name);
    if (files.read(beside).isPresent()) {
      return beside.toString();
    }
    if (Examples.descriptions().containsKey(name)) {
      // A file of that name in the working folder must not be taken for it.
      return files.read(ScenarioFiles.path(name)).isPresent()
          ? Examples.pathOf(name).toString()
          : name;
    }
    throw settings.problem(
        key,
        "there is no file "
            + beside
            + ", nor a bundled scenario of that name; those are "
            + String.join(", ", Examples.descriptions().keySet()));
  }
}

package org.hopsim.runs.scenario;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigOrigin;
import com.typesafe.config.ConfigParseOptions;
import com.typesafe.config.ConfigSyntax;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hopsim.api.BadInputException;
import org.hopsim.api.Settings;
import org.hopsim.runs.input.InputFiles;
import org.hopsim.runs.input.Line;
import org.hopsim.settings.Place;
import org.hopsim.settings.Spelling;
import org.hopsim.settings.TextFile;

/** A scenario file with those that it includes, and the way to the files that it names. */
final class ScenarioFiles {
  private static final int MAX_INCLUDE_DEPTH = 20;
  private static final int MAX_INCLUDES = 1000;
  private static final List<String> EXTENSIONS = List.of("", ".conf", ".json");

  private final InputFiles files;
  private final String mainName;
  private final Map<String, TextFile> parsed = new LinkedHashMap<>();
  private final Substitutions substitutions = new Substitutions();
  private final Config config;
  private int includes;

  ScenarioFiles(String pathOrName, InputFiles files) {
    this(
        files
            .readText(path(pathOrName))
            .or(() -> Examples.find(pathOrName, files))
            .orElseThrow(() -> noSuchScenario(pathOrName)),
        files);
    if (Stream.of("variants", "sweep", "experiments", "repetitions")
        .anyMatch(config.root()::containsKey)) {
      throw new BadInputException(mainName + ": this is a study, not a scenario; use hopsim study");
    }
  }

  ScenarioFiles(TextFile main, InputFiles files) {
    this.files = files;
    mainName = main.name();
    config = parse(main, 0).toConfig();
    substitutions.check();
  }

  /** With neither defaults nor substitutions filled in. */
  Config config() {
    return config;
  }

  /** The scenario file, then those that it includes. */
  List<TextFile> texts() {
    return List.copyOf(parsed.values());
  }

  /**
   * The file that a key names; empty for {@code none}. A path is relative to the file that it is
   * written in. One from elsewhere is tried in the working folder, then beside the scenario.
   */
  Optional<TextFile> namedBy(Settings top, Config all, String key) {
    String name = top.text(key);
    if (top.is(key, "none")) {
      return Optional.empty();
    }
    ConfigOrigin origin = all.getValue(key).origin();
    List<Path> places =
        origin.lineNumber() >= 0
            ? List.of(beside(Place.source(origin), name))
            : Stream.of(path(name), beside(mainName, name)).distinct().toList();
    // A copy of a bundled file still finds the data that is bundled with it.
    return Optional.of(
        firstOf(places)
            .or(() -> Examples.data(name).flatMap(files::readText))
            .orElseThrow(() -> top.problem(key, "there is no file " + listed(places))));
  }

  /** The first of these files that lies in the same folder as another. */
  Optional<TextFile> firstBeside(TextFile other, List<String> names) {
    return firstOf(names.stream().map(name -> beside(other.name(), name)).toList());
  }

  private ConfigObject parse(TextFile file, int depth) {
    if (file.text().isBlank()) {
      throw new BadInputException(
          file.name() + ": this file is empty; hopsim examples lists scenarios to start from");
    }
    HoconLimits.check(file, substitutions);
    parsed.put(file.name(), file);
    ConfigParseOptions options =
        ConfigParseOptions.defaults()
            .setSyntax(ConfigSyntax.CONF)
            .setOriginDescription(file.name())
            .setIncluder(new Includer(name -> include(file, name, depth + 1), file.name()));
    try {
      return ConfigFactory.parseString(file.text(), options).root();
    } catch (ConfigException e) {
      throw SyntaxErrors.in(file, e);
    } catch (StackOverflowError e) {
      throw new BadInputException(file.name() + ": sections or lists are nested too deeply");
    }
  }

  private ConfigObject include(TextFile from, String name, int depth) {
    Line line = lineOfInclude(from, name);
    if (depth > MAX_INCLUDE_DEPTH || ++includes > MAX_INCLUDES) {
      throw line.problem("there are too many includes; does a file include itself?");
    }
    List<Path> places = EXTENSIONS.stream().map(end -> beside(from.name(), name + end)).toList();
    TextFile file =
        firstOf(places)
            .or(() -> Examples.find(name, files))
            .orElseThrow(() -> line.problem("there is no file " + places.get(0) + " to include"));
    return parse(file, depth);
  }

  /** The library does not tell an includer where it stands. */
  private static Line lineOfInclude(TextFile file, String name) {
    long above =
        file.text()
            .lines()
            .takeWhile(line -> !line.contains("include") || !line.contains(name))
            .count();
    return new Line(file.name(), above + 1);
  }

  private Optional<TextFile> firstOf(List<Path> places) {
    return places.stream().map(files::readText).flatMap(Optional::stream).findFirst();
  }

  private static String listed(List<Path> places) {
    return places.stream()
        .filter(place -> places.size() == 1 || !place.startsWith(InputFiles.BUNDLED))
        .map(Path::toString)
        .collect(Collectors.joining(" or "));
  }

  static Path beside(String file, String name) {
    return path(file).resolveSibling(path(name));
  }

  /** A shell leaves the ~ in {@code --set key=~/file} alone. */
  static Path path(String name) {
    try {
      return name.startsWith("~/")
          ? Path.of(System.getProperty("user.home"), name.substring(2))
          : Path.of(name);
    } catch (InvalidPathException e) {
      throw new BadInputException(Line.quote(name) + " is not a file name: " + e.getReason());
    }
  }

  private static BadInputException noSuchScenario(String name) {
    Set<String> bundled = Examples.descriptions().keySet();
    String nearest = Spelling.nearest(name, bundled);
    return new BadInputException(
        "there is no file or bundled scenario \""
            + name
            + (Spelling.distance(name, nearest) <= 2
                ? "\"; did you mean \"" + nearest + "\"?"
                : "\".")
            + " The bundled ones are "
            + String.join(", ", bundled));
  }
}

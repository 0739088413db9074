package org.hopsim.runs.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hopsim.api.BadInputException;
import org.hopsim.runs.input.InputFiles;
import org.hopsim.runs.scenario.StudyFile;
import org.hopsim.runs.study.claim.Claim;
import org.hopsim.runs.study.claim.ClaimReader;
import org.hopsim.runs.study.design.Experiment;
import org.hopsim.runs.study.design.ExperimentReader;
import org.hopsim.runs.study.design.MapRequest;
import org.hopsim.runs.study.design.Section;
import org.hopsim.runs.study.design.TimelineRequest;
import org.hopsim.runs.study.figure.Figure;
import org.hopsim.runs.study.metric.Metrics;

/**
 * A study file, read and checked.
 *
 * @param name the file's, without folder and extension
 * @param declared its experiments before {@code --set} and {@code --repetitions}
 */
public record Study(
    String name,
    String title,
    String description,
    String text,
    List<Experiment> declared,
    Metrics metrics,
    Optional<MapRequest> map,
    List<TimelineRequest> timelines,
    List<Figure> figures,
    List<Claim> claims) {

  /** Reads the file at this path or, if there is none, the bundled study of this name. */
  public static Study read(String pathOrName, InputFiles files) {
    StudyFile file = new StudyFile(pathOrName, files);
    Section top = new Section(file.config());
    if (Stream.of("scenario", "set", "variants", "sweep", "experiments").noneMatch(top::has)) {
      throw new BadInputException(
          file.main().name()
              + ": this is not a study; one starts with scenario = FILE, as hopsim examples link-buffering shows. To simulate a scenario, use hopsim run");
    }
    top.only(
        "title",
        "description",
        "define",
        "scenario",
        "set",
        "repetitions",
        "variants",
        "sweep",
        "experiments",
        "metrics",
        "map",
        "timelines",
        "figures",
        "claims");
    List<Experiment> experiments =
        new ExperimentReader(top, (section, key) -> file.scenarioNamedBy(section.config(), key))
            .read();
    List<TimelineRequest> timelines = TimelineRequest.read(top, experiments);
    Metrics metrics = new Metrics(top, timelines);
    String name =
        Path.of(file.main().name()).getFileName().toString().replaceFirst("(?<=.)\\.\\w+$", "");
    List<Figure> figures = Figure.read(top, experiments, metrics);
    Optional<MapRequest> map = MapRequest.read(top, experiments);
    List<String> taken = new ArrayList<>(figures.stream().map(Figure::name).toList());
    map.ifPresent(one -> takeName(taken, one.name(), one.section()));
    timelines.forEach(one -> takeName(taken, one.name(), one.section()));
    return new Study(
        name,
        top.text("title", name),
        top.text("description", ""),
        file.main().text(),
        experiments,
        metrics,
        map,
        timelines,
        figures,
        ClaimReader.read(top, experiments, metrics));
  }

  private static void takeName(List<String> taken, String name, Section section) {
    if (taken.stream().anyMatch(name::equalsIgnoreCase)) {
      throw section.problem("name", "a figure has this name too; rename one");
    }
    taken.add(name);
  }
}

package org.hopsim.runs.study.report;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import org.hopsim.api.BadInputException;
import org.hopsim.engine.RunFailedException;
import org.hopsim.runs.study.figure.Figure;
import org.hopsim.runs.study.figure.SvgMap;

/** Where a study's tables, figures and report go. Other files in it are left alone. */
public final class OutputFolder {
  private static final List<String> FIXED_NAMES =
      List.of("runs.csv", "summary.csv", "claims.csv", "report.html");

  private final Path folder;

  /** Makes the folder now, so that a fault shows before the runs and not after them. */
  public OutputFolder(Path folder) {
    this.folder = folder;
    try {
      Files.createDirectories(folder);
      Files.delete(Files.createTempFile(folder, ".hopsim", ".tmp"));
    } catch (IOException e) {
      throw new BadInputException(
          "--out: cannot write in the folder "
              + folder
              + (Files.isRegularFile(folder) ? ", which is a file" : "")
              + "; name another");
    }
    for (String name : FIXED_NAMES) {
      if (Files.isDirectory(folder.resolve(name))) {
        throw new BadInputException(
            "--out: " + folder.resolve(name) + " is a folder; move it, or name another");
      }
    }
  }

  /** Returns the files written. */
  public List<Path> write(Findings findings) {
    CsvTables tables = new CsvTables(findings);
    List<Path> written = new ArrayList<>();
    written.add(write("runs.csv", tables.runs()));
    written.add(write("summary.csv", tables.summary()));
    written.add(write("claims.csv", tables.claims()));
    List<String> figures = new ArrayList<>();
    findings
        .study()
        .map()
        .ifPresent(
            map -> {
              figures.add(SvgMap.render(map.title(), findings.mappedRuns()));
              written.add(write(map.name() + ".svg", figures.get(0)));
            });
    for (Figure figure : findings.study().figures()) {
      String svg = figure.svg(findings.experiments(), findings.results());
      figures.add(svg);
      written.add(write(figure.name() + ".svg", svg));
    }
    findings
        .timelines()
        .forEach(
            (name, svg) -> {
              figures.add(svg);
              written.add(write(name + ".svg", svg));
            });
    written.add(write("report.html", HtmlReport.render(findings, figures)));
    return written;
  }

  /** A reader sees the old file or the new one, never half of either. */
  private Path write(String name, String text) {
    Path file = folder.resolve(name);
    Path draft = folder.resolve("." + name + "." + ProcessHandle.current().pid());
    try {
      Files.write(draft, text.getBytes(StandardCharsets.UTF_8));
      return Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw new RunFailedException("cannot write " + file + ": " + e.getMessage());
    }
  }
}

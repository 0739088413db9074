package org.hopsim.runs.study;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.hopsim.runs.Hopsim;

/** Writes small studies into a folder, runs them there and reads their tables. */
record StudyFiles(Path folder) {
  /** Four points whose runs take milliseconds. Lines added to it begin at line 10. */
  static final String SMALL =
      """
      scenario = popup
      set { duration = 20s, area { width = 500m, height = 500m }, routing.protocol = god }
      set.mobility.popup { on-time = [3s, 5s], off-time = [3s, 5s] }
      repetitions = 3
      variants = [
        { name = plain, set.routing.buffering = none }
        { name = buffered, set.routing.buffering = l3 }
      ]
      sweep { nodes = [6, 12] }
      """;

  Path write(String name, String text) {
    try {
      Files.createDirectories(folder.resolve(name).getParent());
      return Files.writeString(folder.resolve(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Hopsim run(String study, String... flags) {
    return Hopsim.execute(arguments(study, flags).toArray(String[]::new));
  }

  /** With no store, unless the flags name one. */
  List<String> arguments(String study, String... flags) {
    List<String> args =
        new ArrayList<>(
            List.of(
                "study",
                write("study.conf", study).toString(),
                "--json",
                "--out",
                output("").toString()));
    args.addAll(List.of(flags));
    if (!args.contains("--store")) {
      args.add("--no-store");
    }
    return args;
  }

  String store() {
    return folder.resolve("runs.db").toString();
  }

  Path output(String name) {
    return folder.resolve("out").resolve(name);
  }

  List<Map<String, String>> table(String name) {
    CSVFormat format = CSVFormat.RFC4180.builder().setHeader().get();
    try (CSVParser parser = CSVParser.parse(output(name), StandardCharsets.UTF_8, format)) {
      return parser.stream().map(CSVRecord::toMap).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  List<String> column(String table, String name) {
    return table(table).stream().map(row -> requireNonNull(row.get(name), name)).toList();
  }

  /** runs.csv without the runs' ids, which are random. */
  List<Map<String, String>> results() {
    List<Map<String, String>> rows = table("runs.csv");
    rows.forEach(row -> row.remove("run"));
    return rows;
  }
}

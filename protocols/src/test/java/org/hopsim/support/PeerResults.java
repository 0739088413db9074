package org.hopsim.support;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A table of ns-2's and ns-3's results. */
public record PeerResults(List<Map<String, String>> rows) {
  public static PeerResults read(String suite) throws IOException {
    List<String> lines =
        Files.readAllLines(Prerequisites.shared("peers/results/" + suite + ".csv"));
    List<String> columns = List.of(lines.get(0).split(","));
    return new PeerResults(
        lines.stream()
            .skip(1)
            .map(line -> line.split(",", -1))
            .map(
                cells ->
                    columns.stream()
                        .collect(
                            Collectors.toMap(
                                column -> column, column -> cells[columns.indexOf(column)])))
            .toList());
  }

  public PeerResults where(String column, Object value) {
    return new PeerResults(
        rows.stream().filter(row -> row.get(column).equals(value.toString())).toList());
  }

  public double mean(String column) {
    return rows.stream()
        .mapToDouble(row -> Double.parseDouble(row.get(column)))
        .average()
        .orElseThrow();
  }
}

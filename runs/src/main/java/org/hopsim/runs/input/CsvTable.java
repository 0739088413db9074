package org.hopsim.runs.input;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.hopsim.api.BadInputException;
import org.hopsim.settings.TextFile;

/**
 * A table with named columns, as scripts and spreadsheets save it: with any usual delimiter, titles
 * above the header, blank rows, and columns in any order and letter case.
 */
public final class CsvTable {
  private static final List<Character> DELIMITERS = List.of(',', ';', '\t', '|', ' ');
  private static final int LINES_TO_LOOK_AT = 200;

  /** A spreadsheet's errors, such as #REF! and #N/A, are faults in a row and not comments. */
  static final Pattern COMMENT = Pattern.compile("#(?![A-Z/0]+[!?]$|N/A$)");

  /** A row of data, by column name. */
  public record Row(Line line, Map<String, String> cells) {
    public String get(String column) {
      return cells.getOrDefault(column, "");
    }
  }

  private record Header(int linesAbove, char delimiter, List<String> cells) {}

  private final TextFile file;
  private final List<String> columns;
  private final Header header;

  private CsvTable(TextFile file, List<String> columns, Header header) {
    this.file = file;
    this.columns = columns;
    this.header = header;
  }

  /** Takes the line that names the most of the columns, and at least two, to be the header. */
  public static Optional<CsvTable> find(TextFile file, List<String> columns) {
    List<String> lines = file.text().lines().limit(LINES_TO_LOOK_AT).toList();
    CsvTable best = null;
    long mostNamed = 1;
    for (int i = 0; i < lines.size() && mostNamed < columns.size(); i++) {
      for (char delimiter : DELIMITERS) {
        // NumPy writes its header as a comment.
        List<String> cells = cellsOf(lines.get(i).replaceFirst("^# +", ""), delimiter);
        long named = columns.stream().filter(column -> indexOf(column, cells) >= 0).count();
        if (named > mostNamed) {
          mostNamed = named;
          best = new CsvTable(file, columns, new Header(i, delimiter, cells));
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** The same table, also reading this column if the header has it. */
  public CsvTable withOptional(String column) {
    List<String> all = new ArrayList<>(columns);
    all.add(column);
    return indexOf(column) < 0 ? this : new CsvTable(file, all, header);
  }

  public char delimiter() {
    return header.delimiter();
  }

  public List<Row> rows(Consumer<String> warnings) {
    checkHeader(warnings);
    checkTitles();
    String body =
        file.text().lines().skip(header.linesAbove() + 1L).collect(Collectors.joining("\n"));
    List<Row> rows = new ArrayList<>();
    long linesRead = 0;
    try (CSVParser parser = CSVParser.parse(body, format(delimiter()))) {
      for (CSVRecord record : parser) {
        List<String> cells = cellsOf(record, delimiter());
        if (holdsData(cells)) {
          rows.add(row(lineBelowHeader(linesRead + 1), cells));
        }
        linesRead = parser.getCurrentLineNumber();
      }
    } catch (IOException | UncheckedIOException e) {
      throw lineBelowHeader(linesRead + 1).problem("a quote is not closed, or text follows it");
    }
    return rows;
  }

  private Line lineBelowHeader(long lines) {
    return new Line(file.name(), header.linesAbove() + 1 + lines);
  }

  private void checkHeader(Consumer<String> warnings) {
    Line line = lineBelowHeader(0);
    for (String column : columns) {
      long count = header.cells().stream().filter(cell -> names(cell, column)).count();
      if (count != 1) {
        throw line.problem(
            "the column "
                + column
                + (count == 0 ? " is missing" : " is there twice")
                + "; the header must name "
                + String.join(", ", columns));
      }
    }
    for (String cell : header.cells()) {
      if (!cell.isEmpty() && columns.stream().noneMatch(column -> names(cell, column))) {
        warnings.accept(line.remark("the column " + Line.quote(cell) + " is not used"));
      }
    }
  }

  /** Sorting a sheet can put rows of data above its header. */
  private void checkTitles() {
    List<String> titles = file.text().lines().limit(header.linesAbove()).toList();
    for (int i = 0; i < titles.size(); i++) {
      List<String> cells = cellsOf(titles.get(i), delimiter());
      long numbers = cells.stream().filter(cell -> Line.isDecimal(cell.replace(',', '.'))).count();
      if (holdsData(cells) && numbers * 2 >= columns.size()) {
        throw BadInputException.at(
            file.name(), i + 1L, "this looks like data; move it below the header");
      }
    }
  }

  /** Not a blank row, a comment, or the header again where two files were joined. */
  private boolean holdsData(List<String> cells) {
    return !cells.stream().allMatch(String::isEmpty)
        && !COMMENT.matcher(cells.get(0)).lookingAt()
        && !cells.equals(header.cells());
  }

  private Row row(Line line, List<String> cells) {
    int width = columns.stream().mapToInt(this::indexOf).max().orElseThrow() + 1;
    int named = header.cells().size();
    while (header.cells().get(named - 1).isEmpty()) {
      named--;
    }
    if (cells.size() < width || !cells.stream().skip(named).allMatch(String::isEmpty)) {
      throw line.problem(
          "this row has " + cells.size() + " cells, but the header names " + named + " columns");
    }
    Map<String, String> byColumn = new HashMap<>();
    columns.forEach(column -> byColumn.put(column, cells.get(indexOf(column))));
    return new Row(line, byColumn);
  }

  private int indexOf(String column) {
    return indexOf(column, header.cells());
  }

  private static int indexOf(String column, List<String> cells) {
    return IntStream.range(0, cells.size())
        .filter(i -> names(cells.get(i), column))
        .findFirst()
        .orElse(-1);
  }

  /** So "Start (s)" names the column start_s. */
  private static boolean names(String cell, String column) {
    return letters(cell).equalsIgnoreCase(letters(column));
  }

  private static String letters(String text) {
    StringBuilder letters = new StringBuilder();
    text.codePoints().filter(Character::isLetterOrDigit).forEach(letters::appendCodePoint);
    return letters.toString();
  }

  private static List<String> cellsOf(String line, char delimiter) {
    try (CSVParser parser = CSVParser.parse(line, format(delimiter))) {
      return parser.stream().findFirst().map(row -> cellsOf(row, delimiter)).orElse(List.of());
    } catch (IOException | UncheckedIOException e) {
      // Not a row under this delimiter, such as a title with a stray quote.
      return List.of();
    }
  }

  /** Several spaces in a row are one delimiter. */
  private static List<String> cellsOf(CSVRecord record, char delimiter) {
    return record.stream()
        .map(String::strip)
        .filter(cell -> delimiter != ' ' || !cell.isEmpty())
        .toList();
  }

  private static CSVFormat format(char delimiter) {
    return CSVFormat.RFC4180
        .builder()
        .setDelimiter(delimiter)
        .setIgnoreSurroundingSpaces(true)
        .get();
  }
}

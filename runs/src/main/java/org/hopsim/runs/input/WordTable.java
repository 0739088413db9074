package org.hopsim.runs.input;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hopsim.settings.TextFile;

/**
 * A trace with a record on each line, which begins with a number and has no column names. Its words
 * are separated by blanks or, once a spreadsheet has saved it, by commas or semicolons.
 */
public final class WordTable {
  private static final int MOST_TITLES = 20;
  private static final int ROWS_TO_LOOK_AT = 200;
  private static final int CHARACTERS_TO_LOOK_AT = 2000;
  private static final char BLANKS = ' ';

  /** A comma that cannot be a decimal mark. */
  private static final Pattern SEPARATING_COMMA = Pattern.compile(",\\D|,\\d++[,.]|\\.\\d*+,");

  private static final Pattern NUMBER = Pattern.compile("[-+]?[\\d.,]++(?:[eE][-+]?\\d++)?");

  /** One record. */
  public final class Row {
    private final Line line;
    private final List<String> words;

    private Row(Line line, List<String> words) {
      this.line = line;
      this.words = words;
    }

    public Line line() {
      return line;
    }

    public int size() {
      return words.size();
    }

    public String word(int index) {
      return words.get(index);
    }

    /** The word, with a decimal point in place of a decimal comma. */
    public String number(String what, int index) {
      String word = words.get(index);
      return commas || word.indexOf(',') >= 0 ? mark.normalise(line, what, word) : word;
    }

    public long time(int index) {
      return line.time("the time", number("the time", index));
    }

    public double metres(String what, int index) {
      return line.metres(what, number(what, index));
    }
  }

  private final TextFile file;
  private final long titles;
  private final char delimiter;
  private final List<List<String>> head;
  private final DecimalMark mark;
  private final boolean commas;

  public WordTable(TextFile file) {
    this.file = file;
    List<String> lines =
        file.text()
            .lines()
            .filter(WordTable::holdsSomething)
            .limit(ROWS_TO_LOOK_AT)
            .map(WordTable::beginning)
            .toList();
    titles =
        IntStream.range(0, Math.min(lines.size(), MOST_TITLES))
            .takeWhile(i -> isTitle(lines, i))
            .count();
    delimiter = titles < lines.size() ? delimiterOf(lines.get((int) titles)) : BLANKS;
    head = lines.stream().skip(titles).map(line -> split(line, delimiter)).toList();
    List<String> numbers = head.stream().flatMap(List::stream).filter(WordTable::isNumber).toList();
    mark = DecimalMark.of(numbers, delimiter);
    commas = numbers.stream().anyMatch(number -> number.contains(","));
  }

  /** The first records, by which to know the format; of a long one, only the beginning. */
  public List<List<String>> head() {
    return head;
  }

  /** Passes over blank lines and comments, and warns of each title above the first record. */
  public void forEachRow(Consumer<String> warnings, Consumer<Row> action) {
    long number = 0;
    long titlesLeft = titles;
    for (Iterator<String> lines = file.text().lines().iterator(); lines.hasNext(); ) {
      String text = lines.next();
      Line line = new Line(file.name(), ++number);
      if (!holdsSomething(text)) {
        continue;
      }
      if (titlesLeft-- > 0) {
        warnings.accept(line.remark(Line.quote(text.strip()) + " is taken for a title"));
      } else {
        action.accept(new Row(line, split(text, delimiter)));
      }
    }
  }

  /** Whether the word looks like a number, with either decimal mark. */
  public static boolean isNumber(String word) {
    return NUMBER.matcher(word).matches();
  }

  /** A spreadsheet's blank row still has its delimiters. */
  private static boolean holdsSomething(String line) {
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if (c != ',' && c != ';' && c != '"' && !Character.isWhitespace(c)) {
        return c != '#'
            || !CsvTable.COMMENT.matcher(line.substring(i).split("[\\s,;\"]", 2)[0]).lookingAt();
      }
    }
    return false;
  }

  private static String beginning(String line) {
    return line.substring(0, Math.min(line.length(), CHARACTERS_TO_LOOK_AT));
  }

  /** A line with numbers and as many words as the next is more likely a damaged record. */
  private static boolean isTitle(List<String> lines, int index) {
    List<String> words = wordsOf(lines.get(index));
    long numbers = words.stream().filter(WordTable::isNumber).count();
    boolean likeNext =
        index + 1 < lines.size() && wordsOf(lines.get(index + 1)).size() == words.size();
    return !isNumber(words.get(0)) && 2 * numbers <= words.size() && !(likeNext && numbers > 0);
  }

  private static List<String> wordsOf(String line) {
    return split(line, delimiterOf(line));
  }

  private static char delimiterOf(String line) {
    if (line.contains(";")) {
      return ';';
    }
    return SEPARATING_COMMA.matcher(line).find() ? ',' : BLANKS;
  }

  private static List<String> split(String line, char delimiter) {
    List<String> words = new ArrayList<>();
    int start = 0;
    for (int at = 0; at <= line.length(); at++) {
      char c = at < line.length() ? line.charAt(at) : delimiter;
      if (c == delimiter || (delimiter == BLANKS && c == '\t')) {
        if (at > start || delimiter != BLANKS) {
          words.add(unquoted(line.substring(start, at).strip()));
        }
        start = at + 1;
      }
    }
    // A spreadsheet pads short rows.
    while (words.size() > 1 && words.get(words.size() - 1).isEmpty()) {
      words.remove(words.size() - 1);
    }
    return words;
  }

  private static String unquoted(String word) {
    boolean quoted = word.length() > 1 && word.startsWith("\"") && word.endsWith("\"");
    return quoted ? word.substring(1, word.length() - 1) : word;
  }
}

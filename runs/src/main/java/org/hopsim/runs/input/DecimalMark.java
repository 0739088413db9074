package org.hopsim.runs.input;

import java.util.List;
import java.util.regex.Pattern;

/** Works out whether a table writes one and a half as 1.5 or as 1,5. */
public final class DecimalMark {
  /** Such as 1,250, which is 1250 to some and 1.25 to others. */
  private static final Pattern AMBIGUOUS = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");

  private final boolean point;
  private final boolean comma;

  private DecimalMark(boolean point, boolean comma) {
    this.point = point;
    this.comma = comma;
  }

  /** Goes by the numbers that leave no doubt; if there are none, by the delimiter's custom. */
  public static DecimalMark of(List<String> numbers, char delimiter) {
    List<String> clear = numbers.stream().filter(AMBIGUOUS.asMatchPredicate().negate()).toList();
    boolean points = clear.stream().anyMatch(number -> number.contains("."));
    boolean commas = clear.stream().anyMatch(number -> number.contains(","));
    if (points || commas) {
      return new DecimalMark(!commas, !points);
    }
    return new DecimalMark(delimiter != ';', delimiter == ';');
  }

  /** The cell with a decimal point. */
  public String normalise(Line line, String column, String cell) {
    boolean trusted = cell.contains(",") ? comma : point;
    if (!trusted && AMBIGUOUS.matcher(cell).matches()) {
      throw line.problem(
          column
              + " is "
              + cell
              + ", which could have a decimal mark or a thousands separator; write "
              + cell.replaceAll("[.,]", "")
              + " or "
              + cell
              + "0");
    }
    String withPoint = cell.replace(',', '.');
    return Line.isDecimal(withPoint) ? withPoint : cell;
  }
}

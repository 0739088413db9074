package org.hopsim.runs.input;

import com.fasterxml.jackson.core.io.NumberInput;
import java.math.BigDecimal;
import org.hopsim.api.BadInputException;
import org.hopsim.api.Settings;
import org.hopsim.api.Time;

/**
 * A line of an input file, which reads numbers and takes the blame for them.
 *
 * @param number counted from 1
 */
public record Line(String file, long number) {
  private static final double MAX_METRES = 1e8;
  private static final int LONGEST_EXPONENT = 3;
  private static final int LONGEST_QUOTE = 60;

  /** A fault to be thrown. The message should end with the fix. */
  public BadInputException problem(String message) {
    return BadInputException.at(file, number, message);
  }

  /** The message, after the file and line. */
  public String remark(String message) {
    return file + ":" + number + ": " + message;
  }

  public double decimal(String what, String text, double min, double max) {
    if (!isDecimal(text)) {
      throw problem(what + " is " + quote(text) + "; write a number, such as 12.5");
    }
    double value = NumberInput.parseDouble(text, /* useFastParser= */ true);
    if (value < min || value > max) {
      throw problem(what + " is " + text + "; it must be from " + plain(min) + " to " + plain(max));
    }
    return value;
  }

  public int integer(String what, String text, int min, int max) {
    double value = decimal(what, text, min, max);
    if (value != Math.rint(value)) {
      throw problem(what + " is " + text + "; write a whole number");
    }
    return (int) value;
  }

  /** Reads seconds, and gives nanoseconds. */
  public long time(String what, String text) {
    return Time.seconds(decimal(what, text, 0, Time.toSeconds(Settings.MAX_TIME)));
  }

  /** Reads a coordinate. */
  public double metres(String what, String text) {
    return decimal(what, text, -MAX_METRES, MAX_METRES);
  }

  /**
   * Leaves out what Java alone would take for a number, such as NaN, 1d and 0x1p3. A regular
   * expression would take most of the time that a large trace needs.
   */
  public static boolean isDecimal(String text) {
    int start = after("+-", text, 0);
    int point = afterDigits(text, start);
    int fraction = after(".", text, point);
    int end = afterDigits(text, fraction);
    if (point == start && end == fraction) {
      return false;
    }
    if (after("eE", text, end) == end) {
      return end == text.length();
    }
    int exponent = after("+-", text, end + 1);
    int digits = text.length() - exponent;
    return digits > 0 && digits <= LONGEST_EXPONENT && afterDigits(text, exponent) == text.length();
  }

  /** In quotes, and cut short if it is long. */
  public static String quote(String text) {
    return '"'
        + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text)
        + '"';
  }

  /** Steps over one of the characters, if it is there. */
  private static int after(String characters, String text, int at) {
    return at < text.length() && characters.indexOf(text.charAt(at)) >= 0 ? at + 1 : at;
  }

  private static int afterDigits(String text, int start) {
    int at = start;
    while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
      at++;
    }
    return at;
  }

  private static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }
}

package org.hopsim.runs.input;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.hopsim.api.BadInputException;
import org.hopsim.api.Settings;
import org.hopsim.api.Time;

/**
 * A line of an input file, which reads numbers and takes the blame for them.
 *
 * @param number counted from 1
 */
public record Line(String file, long number) {
  /** Leaves out what Java alone would take for a number, such as NaN, 1d and 0x1p3. */
  private static final Pattern DECIMAL =
      Pattern.compile("[-+]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d{1,3})?");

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
    double value = Double.parseDouble(text);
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

  public static boolean isDecimal(String text) {
    return DECIMAL.matcher(text).matches();
  }

  /** In quotes, and cut short if it is long. */
  public static String quote(String text) {
    return '"'
        + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text)
        + '"';
  }

  private static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }
}

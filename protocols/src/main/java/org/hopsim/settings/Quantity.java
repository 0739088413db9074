package org.hopsim.settings;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A kind of quantity, and the units that it may be written in. */
public enum Quantity {
  /** In nanoseconds. */
  TIME(
      "a time",
      "s",
      "ns=1 us=1e3 µs=1e3 μs=1e3 ms=1e6 s=1e9 min=60e9 h=3600e9 d=86400e9",
      "nanoseconds=1 microseconds=1e3 millisecond=1e6 milliseconds=1e6 sec=1e9 second=1e9 seconds=1e9 minute=60e9 minutes=60e9 hour=3600e9 hours=3600e9 day=86400e9 days=86400e9"),
  /** In metres. */
  LENGTH("a length", "m", "m=1 km=1e3 cm=1e-2", "metres=1 meters=1"),
  /** In metres per second. */
  SPEED("a speed", "m/s", "m/s=1 km/h=0.27777777777777778", "mps=1"),
  /** In bits per second. */
  RATE(
      "a rate",
      "Mbps",
      "bps=1 kbps=1e3 Mbps=1e6 Gbps=1e9 B/s=8 kB/s=8e3 MB/s=8e6",
      "b/s=1 kb/s=1e3 Kb/s=1e3 Mb/s=1e6 Gb/s=1e9 Kbps=1e3 mbps=1e6 bit/s=1 kbit/s=1e3 Mbit/s=1e6 Gbit/s=1e9"),
  /** In bytes. */
  SIZE(
      "a size",
      "B",
      "B=1 kB=1e3 MB=1e6 GB=1e9 KiB=1024 MiB=1048576 GiB=1073741824",
      "byte=1 bytes=1"),
  /** In hertz. */
  FREQUENCY("a frequency", "GHz", "Hz=1 kHz=1e3 MHz=1e6 GHz=1e9", "hz=1"),
  /** In decibels. */
  GAIN("a ratio in decibels", "dB", "dB=1", "db=1"),
  /** In decibels above a milliwatt. */
  POWER("a power", "dBm", "dBm=1", "dbm=1");

  private static final Pattern FORM =
      Pattern.compile("([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d{1,3})?)\\s*(.*)");

  private final String description;
  private final String usualUnit;
  private final String units;
  private final String otherSpellings;

  Quantity(String description, String usualUnit, String units, String otherSpellings) {
    this.description = description;
    this.usualUnit = usualUnit;
    this.units = units;
    this.otherSpellings = otherSpellings;
  }

  /**
   * Reads a number with its unit, exactly. Only zero may go without one.
   *
   * @throws NumberFormatException with the fix but not the place, which the caller adds
   */
  public BigDecimal parse(String text) {
    Matcher form = FORM.matcher(text.strip());
    if (!form.matches()) {
      throw new NumberFormatException(
          "\""
              + text
              + "\" is not "
              + description
              + "; write a number and a unit, such as 2"
              + usualUnit);
    }
    BigDecimal number = new BigDecimal(form.group(1));
    String unit = form.group(2);
    if (unit.isEmpty() && number.signum() == 0) {
      return number;
    }
    BigDecimal factor = factors(units + " " + otherSpellings).get(unit);
    if (factor == null) {
      throw wrongUnit(form.group(1), unit);
    }
    return number.multiply(factor);
  }

  public boolean hasUnit(String unit) {
    return factors(units + " " + otherSpellings).containsKey(unit);
  }

  private NumberFormatException wrongUnit(String number, String unit) {
    List<String> choices = new ArrayList<>(factors(units).keySet());
    choices.removeIf(choice -> choice.charAt(0) > 'z');
    String listed = String.join(", ", choices);
    // The usual unit goes first, so that it wins a tie.
    choices.add(0, usualUnit);
    String fault =
        unit.isEmpty()
            ? number + " needs a unit"
            : "\"" + unit + "\" is not a unit for " + description;
    String nearest = unit.isEmpty() ? usualUnit : Spelling.nearest(unit, choices);
    return new NumberFormatException(
        fault + "; did you mean " + number + nearest + "? The units are " + listed);
  }

  private static Map<String, BigDecimal> factors(String table) {
    Map<String, BigDecimal> factors = new LinkedHashMap<>();
    for (String entry : table.split(" ", -1)) {
      int equals = entry.indexOf('=');
      factors.put(entry.substring(0, equals), new BigDecimal(entry.substring(equals + 1)));
    }
    return factors;
  }
}

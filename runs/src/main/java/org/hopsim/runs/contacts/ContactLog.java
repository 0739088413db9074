package org.hopsim.runs.contacts;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.hopsim.api.BadInputException;
import org.hopsim.api.Time;
import org.hopsim.channel.mobility.Contact;
import org.hopsim.channel.mobility.Movement;
import org.hopsim.channel.mobility.Stage;
import org.hopsim.runs.input.WordTable;

/** The nodes and contacts that a reader finds, in the file's own time. */
public final class ContactLog {
  /** Leaves room for Unix times. */
  static final long LATEST_SECOND = 4_000_000_000L;

  /** Puts 9 before 10, and n9 before n10. */
  static final Comparator<String> NAME_ORDER =
      Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());

  private static final int NANO_DIGITS = 9;

  /** Two nodes in no order. */
  record Pair(String low, String high) {
    static Pair of(String one, String other) {
      return NAME_ORDER.compare(one, other) < 0 ? new Pair(one, other) : new Pair(other, one);
    }
  }

  private final String file;
  private final Consumer<String> warnings;
  private final Set<String> nodes = new HashSet<>();
  private final Map<Pair, List<Interval>> periods = new HashMap<>();

  ContactLog(String file, Consumer<String> warnings) {
    this.file = file;
    this.warnings = warnings;
  }

  /** Reads seconds exactly, which a double would not for Unix times, and gives nanoseconds. */
  static long time(WordTable.Row row, String what, int index) {
    String text = row.number(what, index);
    double seconds = row.line().decimal(what, text, 0, LATEST_SECOND);
    return seconds == 0
        ? 0
        : new BigDecimal(text)
            .movePointRight(NANO_DIGITS)
            .setScale(0, RoundingMode.HALF_UP)
            .longValueExact();
  }

  /** For messages that name their own place. */
  Consumer<String> warnings() {
    return warnings;
  }

  void warn(String message) {
    warnings.accept(file + ": " + message);
  }

  void addNode(String name) {
    if (nodes.add(name) && nodes.size() > Stage.MAX_NODES) {
      throw new BadInputException(
          file + ": this has more nodes than the limit, " + Stage.MAX_NODES);
    }
  }

  /** The nodes must have been added. A pair's contacts that overlap become one. */
  void add(Pair pair, Interval period) {
    periods.computeIfAbsent(pair, unused -> new ArrayList<>()).add(period);
  }

  /** When the first contact begins. */
  long firstStart() {
    return periods.values().stream()
        .flatMap(List::stream)
        .mapToLong(Interval::start)
        .min()
        .orElseThrow(() -> new BadInputException(file + ": this file lists no contact"));
  }

  /**
   * The contacts from a time of the file on, which becomes time 0, in the order of their starts.
   */
  Movement from(long origin) {
    List<String> names = nodes.stream().sorted(NAME_ORDER).toList();
    List<Contact> contacts = new ArrayList<>();
    periods.forEach(
        (pair, listed) -> {
          int low = Collections.binarySearch(names, pair.low(), NAME_ORDER);
          int high = Collections.binarySearch(names, pair.high(), NAME_ORDER);
          for (Interval period : Interval.union(listed, /* joinTouching= */ false)) {
            if (period.end() > origin) {
              long end = period.end() == Time.NEVER ? Time.NEVER : period.end() - origin;
              contacts.add(new Contact(low, high, Math.max(0, period.start() - origin), end));
            }
          }
        });
    contacts.sort(
        Comparator.comparingLong(Contact::start)
            .thenComparingInt(Contact::a)
            .thenComparingInt(Contact::b));
    return Movement.ofContacts(names, contacts);
  }
}

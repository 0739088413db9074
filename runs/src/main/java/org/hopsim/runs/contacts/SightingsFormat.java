package org.hopsim.runs.contacts;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hopsim.api.Settings;
import org.hopsim.api.Time;
import org.hopsim.runs.input.Line;
import org.hopsim.runs.input.WordTable;
import org.hopsim.settings.TextFile;

/** Tables as in the Haggle traces: a device, a device that it saw, and from when to when. */
public final class SightingsFormat implements ContactFormat {
  /** The fewest numbers with which a node of BonnMotion moves: two waypoints of t, x and y. */
  private static final int TWO_WAYPOINTS = 6;

  /** Whose sightings it takes to make a contact. */
  private enum SeenBy {
    EITHER,
    BOTH
  }

  private record View(int observer, int seen) {
    View reversed() {
      return new View(seen, observer);
    }

    int higher() {
      return Math.max(observer, seen);
    }
  }

  @Override
  public String description() {
    return "a table of sightings with the numbers observer, seen, start and end";
  }

  @Override
  public boolean recognises(TextFile file) {
    return new WordTable(file)
        .head().stream()
            .anyMatch(
                words ->
                    words.size() >= 4 && words.stream().filter(WordTable::isNumber).count() >= 3);
  }

  /** BonnMotion's files are also rows of numbers, but not of such. */
  @Override
  public boolean claims(TextFile file) {
    List<List<String>> head = new WordTable(file).head();
    if (!recognises(file) || head.get(0).size() > TWO_WAYPOINTS) {
      return false;
    }
    SightingColumns columns = SightingColumns.of(file);
    int width = head.get(0).size();
    // There, all nodes start at one time, which a lone waypoint of t, x, y and z gives as 0.
    Set<Double> firsts =
        head.stream().map(words -> numberOrNan(words.get(0))).collect(Collectors.toSet());
    boolean startTogether = firsts.size() == 1 && (width == TWO_WAYPOINTS || firsts.contains(0.0));
    return !startTogether
        && width >= columns.width()
        && head.stream().allMatch(words -> words.size() == width && isSighting(words, columns));
  }

  @Override
  public void read(TextFile file, Settings settings, ContactLog log) {
    SightingColumns columns = SightingColumns.of(file);
    Map<View, List<Interval>> sightings = new HashMap<>();
    Set<Integer> widths = new HashSet<>();
    new WordTable(file)
        .forEachRow(
            log.warnings(),
            row -> {
              readRow(row, columns, sightings);
              if (widths.add(row.size()) && widths.size() > 1) {
                log.warnings()
                    .accept(
                        row.line()
                            .remark(
                                "this row has "
                                    + row.size()
                                    + " values, unlike those above; an empty cell between blanks shifts the rest"));
              }
            });
    keepParticipants(sightings, settings, log);
    long own = remove(sightings, view -> view.observer() == view.seen());
    if (own > 0) {
      log.warn("left out " + own + " sightings of a device by itself");
    }
    stretchInstants(sightings, settings.time("zero-length"), log);
    SeenBy seenBy = settings.choice("seen-by", SeenBy.class);
    sightings.forEach(
        (view, periods) -> {
          List<Interval> back = sightings.get(view.reversed());
          if (back == null || view.observer() < view.seen()) {
            ContactLog.Pair pair =
                ContactLog.Pair.of(String.valueOf(view.observer()), String.valueOf(view.seen()));
            contacts(periods, back == null ? List.of() : back, seenBy)
                .forEach(period -> log.add(pair, period));
          }
        });
  }

  private static boolean isSighting(List<String> words, SightingColumns columns) {
    double observer = numberOrNan(words.get(columns.observer()));
    double seen = numberOrNan(words.get(columns.seen()));
    return isDevice(observer)
        && isDevice(seen)
        && observer != seen
        && numberOrNan(words.get(columns.start())) <= numberOrNan(words.get(columns.end()));
  }

  private static boolean isDevice(double number) {
    return number >= 0 && number == Math.rint(number);
  }

  private static double numberOrNan(String word) {
    String withPoint = word.replace(',', '.');
    return Line.isDecimal(withPoint) ? Double.parseDouble(withPoint) : Double.NaN;
  }

  private static void readRow(
      WordTable.Row row, SightingColumns columns, Map<View, List<Interval>> sightings) {
    if (row.size() < columns.width()) {
      throw row.line().problem("this row is too short; write observer, seen, start and end");
    }
    View view =
        new View(
            device(row, "the observer", columns.observer()),
            device(row, "the device seen", columns.seen()));
    Interval period =
        new Interval(
            ContactLog.time(row, "the start", columns.start()),
            ContactLog.time(row, "the end", columns.end()));
    if (period.end() < period.start()) {
      throw row.line()
          .problem("this sighting ends before it starts; write observer, seen, start and end");
    }
    sightings.computeIfAbsent(view, unused -> new ArrayList<>()).add(period);
  }

  private static int device(WordTable.Row row, String what, int index) {
    return row.line().integer(what, row.number(what, index), 0, Integer.MAX_VALUE);
  }

  private static void keepParticipants(
      Map<View, List<Interval>> sightings, Settings settings, ContactLog log) {
    int last =
        settings.is("last-device", "auto")
            ? lastParticipant(sightings.keySet(), log)
            : settings.is("last-device", "all")
                ? Integer.MAX_VALUE
                : settings.integer("last-device", 1, Integer.MAX_VALUE);
    // A participant is a node even if it met only outside devices.
    sightings.keySet().stream()
        .flatMap(view -> Stream.of(view.observer(), view.seen()))
        .filter(device -> device <= last)
        .forEach(device -> log.addNode(String.valueOf(device)));
    long outside = remove(sightings, view -> view.higher() > last);
    if (outside > 0) {
      log.warn(
          "left out %s sightings of outside devices, those above %s; mobility.contacts.last-device = all keeps them"
              .formatted(outside, last));
    }
  }

  /**
   * An experiment numbers its own devices first; they see each other, and many more that passed by.
   * In a plain list of contacts, the last nodes just happen never to stand first in a row.
   */
  private static int lastParticipant(Set<View> views, ContactLog log) {
    int lastObserver = views.stream().mapToInt(View::observer).max().orElse(0);
    long observers = views.stream().mapToInt(View::observer).distinct().count();
    long above =
        views.stream().mapToInt(View::seen).filter(seen -> seen > lastObserver).distinct().count();
    boolean mutual =
        views.stream()
            .anyMatch(view -> view.observer() < view.seen() && views.contains(view.reversed()));
    if (mutual && above > observers) {
      return lastObserver;
    }
    if (mutual && above > 0) {
      log.warn(
          "the devices above %s observe nothing, but are kept; if they are outside devices, set mobility.contacts.last-device = %s"
              .formatted(lastObserver, lastObserver));
    }
    return Integer.MAX_VALUE;
  }

  private static long remove(Map<View, List<Interval>> sightings, Predicate<View> unwanted) {
    long before = count(sightings);
    sightings.keySet().removeIf(unwanted);
    return before - count(sightings);
  }

  private static long count(Map<View, List<Interval>> sightings) {
    return sightings.values().stream().mapToLong(List::size).sum();
  }

  /** A device that answered a single scan is logged with the same start and end. */
  private static void stretchInstants(
      Map<View, List<Interval>> sightings, long length, ContactLog log) {
    Predicate<Interval> isInstant = period -> period.start() == period.end();
    long instants = sightings.values().stream().flatMap(List::stream).filter(isInstant).count();
    for (List<Interval> periods : sightings.values()) {
      periods.replaceAll(
          period ->
              isInstant.test(period)
                  ? new Interval(period.start(), period.start() + length)
                  : period);
      periods.removeIf(isInstant);
    }
    if (instants > 0) {
      log.warn(
          "%s sightings end as they start, and %s; see mobility.contacts.zero-length"
              .formatted(
                  instants,
                  length == 0 ? "are left out" : "are taken to last " + Time.format(length)));
    }
  }

  private static List<Interval> contacts(List<Interval> forth, List<Interval> back, SeenBy seenBy) {
    return seenBy == SeenBy.BOTH
        ? Interval.intersection(joined(forth), joined(back))
        : joined(Stream.concat(forth.stream(), back.stream()).toList());
  }

  private static List<Interval> joined(List<Interval> periods) {
    return Interval.union(periods, /* joinTouching= */ true);
  }
}

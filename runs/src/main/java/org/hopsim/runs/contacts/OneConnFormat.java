package org.hopsim.runs.contacts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hopsim.api.BadInputException;
import org.hopsim.api.Settings;
import org.hopsim.api.Time;
import org.hopsim.runs.input.WordTable;
import org.hopsim.settings.TextFile;

/** The CONN events of The ONE: its ConnectivityONEReport, EventLogReport and events files. */
public final class OneConnFormat implements ContactFormat {
  private static final String CONN = "CONN";
  private static final String CREATE = "C";
  private static final List<String> MESSAGE_EVENTS = List.of(CREATE, "S", "DE", "A", "DR", "R");

  @Override
  public String description() {
    return "The ONE's events, as in 12.5 CONN 3 7 up";
  }

  @Override
  public boolean recognises(TextFile file) {
    return new WordTable(file)
        .head().stream()
            .filter(words -> words.size() > 3 && WordTable.isNumber(words.get(0)))
            .map(words -> words.get(1).toUpperCase(Locale.ROOT))
            .anyMatch(kind -> kind.equals(CONN) || MESSAGE_EVENTS.contains(kind));
  }

  /** The ONE's movement may have a node called A or S, but begins with a line of numbers. */
  @Override
  public boolean claims(TextFile file) {
    return recognises(file)
        && !new WordTable(file).head().get(0).stream().allMatch(WordTable::isNumber);
  }

  @Override
  public void read(TextFile file, Settings settings, ContactLog log) {
    Reader reader = new Reader(log);
    new WordTable(file).forEachRow(log.warnings(), reader::read);
    reader.finish();
  }

  /** Hosts with several interfaces have a connection on each. */
  private record Link(ContactLog.Pair pair, String radio) {}

  private record Change(long time, boolean up) {}

  private static final class Reader {
    /** The ONE calls host 12 of the group p either p12 or 12. */
    private static final Pattern GROUP = Pattern.compile("^\\D++(?=\\d)");

    private final ContactLog log;
    private final Map<Link, List<Change>> links = new LinkedHashMap<>();
    private final Set<String> messageHosts = new LinkedHashSet<>();
    private final SortedMap<String, Integer> messageEvents = new TreeMap<>();

    /** By kind: how many there are, and the first. */
    private final SortedMap<String, Integer> oddities = new TreeMap<>();

    private final Map<String, String> examples = new HashMap<>();

    Reader(ContactLog log) {
      this.log = log;
    }

    void read(WordTable.Row row) {
      String kind = row.size() < 4 ? "" : row.word(1).toUpperCase(Locale.ROOT);
      if (kind.equals(CONN)) {
        readConnection(row);
      } else if (MESSAGE_EVENTS.contains(kind)) {
        messageEvents.merge(kind, 1, Integer::sum);
        if (kind.equals(CREATE)) {
          // An events file says "C id from to size", and a log "C from id".
          messageHosts.addAll(
              row.size() > 4 ? List.of(host(row, 3), host(row, 4)) : List.of(host(row, 2)));
        }
      } else {
        throw notUnderstood(row);
      }
    }

    void finish() {
      links.forEach(this::pairUp);
      Set<String> addresses = new HashSet<>();
      for (Link link : links.keySet()) {
        for (String host : List.of(link.pair().low(), link.pair().high())) {
          log.addNode(host);
          addresses.add(addressOf(host));
        }
      }
      messageHosts.stream().filter(host -> addresses.add(addressOf(host))).forEach(log::addNode);
      oddities.forEach(
          (kind, count) ->
              log.warn(
                  "left out %s %s; the first is %s".formatted(count, kind, examples.get(kind))));
      if (!messageEvents.isEmpty()) {
        log.warn(
            messageEvents.entrySet().stream()
                .map(kind -> kind.getValue() + " " + kind.getKey())
                .collect(
                    Collectors.joining(
                        ", ",
                        "only CONN events make contacts; the others are ",
                        ". Messages are sent only from a file that is named as traffic.file")));
      }
    }

    private void readConnection(WordTable.Row row) {
      String state = row.size() == 5 || row.size() == 6 ? row.word(4).toLowerCase(Locale.ROOT) : "";
      if (!state.equals("up") && !state.equals("down")) {
        throw notUnderstood(row);
      }
      ContactLog.Pair pair = ContactLog.Pair.of(host(row, 2), host(row, 3));
      if (pair.low().equals(pair.high())) {
        throw row.line().problem("this connects a host to itself; name two hosts");
      }
      links
          .computeIfAbsent(
              new Link(pair, row.size() == 6 ? row.word(5) : ""), unused -> new ArrayList<>())
          .add(new Change(ContactLog.time(row, "the time", 0), state.equals("up")));
    }

    /** A contact runs from an up to the link's next down. */
    private void pairUp(Link link, List<Change> changes) {
      changes.sort(Comparator.comparingLong(Change::time));
      Change up = null;
      for (Change change : changes) {
        if (change.up() && up == null) {
          up = change;
        } else if (change.up() || up == null) {
          note(
              change.up() ? "up events of links that are up" : "down events of links that are down",
              link,
              change);
        } else {
          close(link, up, change);
          up = null;
        }
      }
      if (up != null) {
        log.add(link.pair(), new Interval(up.time(), Time.NEVER));
      }
    }

    private void close(Link link, Change up, Change down) {
      if (up.time() == down.time()) {
        note("contacts of no length", link, down);
      } else {
        log.add(link.pair(), new Interval(up.time(), down.time()));
      }
    }

    private void note(String kind, Link link, Change change) {
      oddities.merge(kind, 1, Integer::sum);
      examples.computeIfAbsent(
          kind,
          unused ->
              "between %s and %s at %s"
                  .formatted(link.pair().low(), link.pair().high(), Time.format(change.time())));
    }

    private static String host(WordTable.Row row, int index) {
      String name = row.word(index);
      if (name.isEmpty()) {
        throw row.line().problem("a host's name is empty; fill it in");
      }
      // Data frames write whole numbers as 7.0.
      return name.endsWith(".0") || name.endsWith(",0")
          ? name.replaceFirst("^(\\d+)..$", "$1")
          : name;
    }

    private static String addressOf(String host) {
      return GROUP.matcher(host).replaceFirst("");
    }

    private static BadInputException notUnderstood(WordTable.Row row) {
      return row.line().problem("this is not understood; write time CONN host host up, or down");
    }
  }
}

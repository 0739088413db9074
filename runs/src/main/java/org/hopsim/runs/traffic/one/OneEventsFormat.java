package org.hopsim.runs.traffic.one;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.hopsim.api.BadInputException;
import org.hopsim.api.Settings;
import org.hopsim.node.traffic.Flow;
import org.hopsim.runs.input.Line;
import org.hopsim.runs.input.WordTable;
import org.hopsim.runs.traffic.Roster;
import org.hopsim.runs.traffic.TrafficFormat;
import org.hopsim.settings.TextFile;

/**
 * The messages that The ONE creates: the C events of an external events file, or the lines of a
 * CreatedMessagesReport.
 */
public final class OneEventsFormat implements TrafficFormat {
  private static final String CREATE = "C";

  /** Contacts, and what The ONE's routers did with the messages. */
  private static final List<String> OTHER_EVENTS = List.of("CONN", "S", "DE", "A", "DR", "R");

  @Override
  public String description() {
    return "an events file or a CreatedMessagesReport of The ONE";
  }

  @Override
  public boolean recognises(TextFile file) {
    return new WordTable(file).head().stream().anyMatch(row -> isEvent(row) || isReportLine(row));
  }

  @Override
  public List<Flow> read(TextFile file, Roster nodes, Settings traffic, Consumer<String> warnings) {
    WordTable table = new WordTable(file);
    Messages messages = new Messages(nodes, traffic);
    SortedMap<String, Integer> others = new TreeMap<>();
    boolean report = table.head().stream().anyMatch(OneEventsFormat::isReportLine);
    table.forEachRow(
        warnings,
        row -> {
          if (report) {
            readReportLine(row, messages);
          } else {
            readEvent(row, messages, others);
          }
        });
    List<Flow> flows = messages.flows(message -> warnings.accept(file.name() + ": " + message));
    if (flows.isEmpty()) {
      throw new BadInputException(
          file.name()
              + ": this file creates no message; if it lists contacts, name it as mobility.file");
    }
    if (!others.isEmpty()) {
      warnings.accept(
          others.entrySet().stream()
              .map(kind -> kind.getValue() + " " + kind.getKey())
              .collect(
                  Collectors.joining(
                      ", ", file.name() + ": only C events make traffic; the others are ", "")));
    }
    return flows;
  }

  private static boolean isEvent(List<String> words) {
    String kind = words.size() < 4 ? "" : words.get(1).toUpperCase(Locale.ROOT);
    return WordTable.isNumber(words.get(0)) && (kind.equals(CREATE) || OTHER_EVENTS.contains(kind));
  }

  private static boolean isReportLine(List<String> words) {
    return words.size() == 7 && WordTable.isNumber(words.get(0)) && words.get(6).matches("[YNyn]");
  }

  private static void readReportLine(WordTable.Row row, Messages messages) {
    if (row.size() != 7) {
      throw row.line().problem("write time ID size fromHost toHost TTL isResponse");
    }
    messages.add(row, row.word(3), row.word(4), row.word(2));
    if (Line.isDecimal(row.word(5))) {
      messages.ignore("the messages' TTL is not used");
    }
  }

  private static void readEvent(WordTable.Row row, Messages messages, Map<String, Integer> others) {
    String kind = row.size() < 4 ? "" : row.word(1).toUpperCase(Locale.ROOT);
    if (OTHER_EVENTS.contains(kind)) {
      others.merge(kind, 1, Integer::sum);
    } else if (!kind.equals(CREATE) || row.size() == 5 || row.size() > 7) {
      throw row.line().problem("this is not understood; write a message as time C id from to size");
    } else if (row.size() == 4) {
      throw row.line()
          .problem(
              "an EventLogReport does not give a message's destination or size; use the same run's CreatedMessagesReport, or write time C id from to size");
    } else {
      messages.add(row, row.word(3), row.word(4), row.word(5));
      if (row.size() == 7 && Messages.bytes(row.line(), row.word(6)) > 0) {
        messages.ignore("responses to messages are not sent");
      }
    }
  }
}

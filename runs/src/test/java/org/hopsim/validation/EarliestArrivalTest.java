package org.hopsim.validation;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hopsim.runs.Hopsim;
import org.hopsim.support.Prerequisites;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * With unlimited storage and ample rate, flooding must deliver each datagram as early as the
 * contacts allow. The calculation here reads the trace by itself and shares no code with the run.
 */
class EarliestArrivalTest {
  private static final String IDEAL = "radio { standard = ideal, data-rate = 1Gbps }";

  /** What a hop may take: an offer, an answer and the datagram, perhaps behind others. */
  private static final double HOP_SECONDS = 0.02;

  private record Meeting(String one, String other, double start, double end) {}

  private record Message(String source, String destination, double made) {}

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void onRandomTraces(int seed) throws IOException {
    Random random = new Random(seed);
    TreeMap<Integer, String> events = new TreeMap<>();
    for (int one = 0; one < 12; one++) {
      for (int other = 0; other < one; other++) {
        int millis = random.nextInt(4_000_000);
        for (; millis < 1_000_000; millis += 1 + random.nextInt(4_000_000)) {
          String link = "e-3 CONN " + one + " " + other;
          events.merge(millis, millis + link + " up\n", String::concat);
          millis += 1 + random.nextInt(random.nextBoolean() ? 2_000 : 200_000);
          events.merge(millis, millis + link + " down\n", String::concat);
        }
      }
    }
    Path trace = Files.writeString(folder.resolve("trace"), String.join("", events.values()));
    compare(
        trace,
        1200,
        seed % 2 == 0 ? IDEAL : "radio { standard = 802.11a, data-rate = 54Mbps }",
        random);
  }

  @Test
  void onAMonthOfRealContacts() throws IOException {
    compare(
        Prerequisites.shared("samples/one-conn/upb2011-conn.txt"), 3_000_000, IDEAL, new Random(1));
  }

  private void compare(Path trace, int duration, String radio, Random random) throws IOException {
    List<Meeting> meetings = meetingsIn(trace);
    List<Message> messages = messages(meetings, duration, random);
    JsonNode flows = run(trace, duration, radio, messages).get("flows");
    int delivered = 0;
    int pinnedDown = 0;
    for (int i = 0; i < messages.size(); i++) {
      Message message = messages.get(i);
      double earliest = arrival(meetings, message, 0);
      double latest = arrival(meetings, message, HOP_SECONDS);
      JsonNode delay = flows.get(i).get("mean_delay_s");
      double arrival =
          delay.isNull() ? Double.POSITIVE_INFINITY : message.made() + delay.asDouble();
      assertThat(arrival).as("%s", message).isBetween(earliest, latest);
      assertThat(flows.get(i).get("pending").asInt()).isEqualTo(delay.isNull() ? 1 : 0);
      delivered += delay.isNull() ? 0 : 1;
      pinnedDown += !delay.isNull() && latest - earliest < 10 * HOP_SECONDS ? 1 : 0;
    }
    assertThat(delivered).isBetween(10, messages.size() - 10);
    assertThat(pinnedDown).as("deliveries with tight bounds").isGreaterThan(delivered * 9 / 10);
  }

  private static List<Message> messages(List<Meeting> meetings, int duration, Random random) {
    List<String> nodes =
        meetings.stream()
            .flatMap(meeting -> Stream.of(meeting.one(), meeting.other()))
            .distinct()
            .toList();
    List<Message> messages = new ArrayList<>();
    for (String source : nodes) {
      for (String destination : nodes) {
        if (!source.equals(destination)) {
          messages.add(new Message(source, destination, random.nextInt(duration / 2)));
        }
      }
    }
    return messages;
  }

  private JsonNode run(Path trace, int duration, String radio, List<Message> messages)
      throws IOException {
    StringBuilder csv = new StringBuilder("src,dst,start_s,stop_s,packet_bytes,packets_per_s\n");
    for (Message message : messages) {
      csv.append(
          "%s,%s,%s,%s,100,1\n"
              .formatted(
                  message.source(), message.destination(), message.made(), message.made() + 1));
    }
    Files.writeString(folder.resolve("flows.csv"), csv);
    Path scenario =
        Files.writeString(
            folder.resolve("s.conf"),
            "routing.protocol = epidemic, traffic.file = flows.csv, " + radio);
    return Hopsim.run(scenario, "duration=" + duration + "s", "mobility.file=" + trace).json();
  }

  /** Every contact of these traces ends. */
  private static List<Meeting> meetingsIn(Path trace) throws IOException {
    Map<Set<String>, Double> ups = new HashMap<>();
    List<Meeting> meetings = new ArrayList<>();
    for (String line : Files.readAllLines(trace)) {
      String[] words = line.split(" ", -1);
      Set<String> pair = Set.of(words[2], words[3]);
      double time = Double.parseDouble(words[0]);
      if (words[4].equals("up")) {
        ups.put(pair, time);
      } else {
        meetings.add(new Meeting(words[2], words[3], requireNonNull(ups.remove(pair)), time));
      }
    }
    return meetings;
  }

  /** Relaxes all contacts until no node can be reached sooner. Infinite if there is no way. */
  private static double arrival(List<Meeting> meetings, Message message, double hop) {
    Map<String, Double> reached = new HashMap<>(Map.of(message.source(), message.made()));
    Map<String, Double> before = Map.of();
    while (!reached.equals(before)) {
      before = Map.copyOf(reached);
      for (Meeting meeting : meetings) {
        for (List<String> way :
            List.of(
                List.of(meeting.one(), meeting.other()), List.of(meeting.other(), meeting.one()))) {
          double ready = reached.getOrDefault(way.get(0), Double.POSITIVE_INFINITY);
          double crossed = Math.max(ready, meeting.start()) + hop;
          if (crossed < meeting.end()) {
            reached.merge(way.get(1), crossed, Math::min);
          }
        }
      }
    }
    return reached.getOrDefault(message.destination(), Double.POSITIVE_INFINITY);
  }
}

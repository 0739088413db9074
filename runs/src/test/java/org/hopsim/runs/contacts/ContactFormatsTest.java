package org.hopsim.runs.contacts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hopsim.runs.contacts.Traces.describe;

import java.util.List;
import java.util.Random;
import org.hopsim.api.BadInputException;
import org.hopsim.channel.mobility.Movement;
import org.hopsim.settings.TextFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ContactFormatsTest {
  private static final String EVENTS =
      """
      0.5 CONN p1 c2 up
      1 C M1 p1 t3 500k
      2 CONN c2 p1 up
      3 S M1 p1 c2
      4.25 CONN c2 p1 down
      5 CONN p1 c2 down
      6 CONN p1 c4 up
      6 CONN p1 c4 down
      7 CONN c2 c4 up bluetooth
      8 CONN c2 c4 up wifi
      9 CONN c2 c4 down bluetooth
      """;
  private static final String SIGHTINGS =
      """
      1 2 10 20 1 0
      1 2 20 25 2 0
      2 1 15 30 1 0
      2 1 40 40 2 10
      1 7 0 5 1 0
      1 8 0 5 1 0
      2 9 0 5 1 0
      """;

  private final Traces traces = new Traces();

  @Test
  void everyEventThatMakesNoContactIsAccountedFor() {
    Movement movement = traces.read(EVENTS, "");
    assertThat(movement.names()).containsExactly("c2", "c4", "p1", "t3");
    assertThat(describe(movement)).containsExactly("c2-p1 0.5s-4.25s", "c2-c4 7s-never");
    assertThat(traces.warnings)
        .satisfiesExactly(
            empty -> assertThat(empty).contains("1 contacts of no length", "c4 and p1 at 6s"),
            stray -> assertThat(stray).contains("1 down events", "at 5s"),
            repeated -> assertThat(repeated).contains("1 up events", "at 2s"),
            messages -> assertThat(messages).contains("1 C, 1 S", "traffic.file"));
  }

  @ParameterizedTest
  @CsvSource({
    "'', 1-2 10s-30s|1-2 40s-41s",
    "seen-by = both, 1-2 15s-25s",
    "zero-length = 0s, 1-2 10s-30s",
    "last-device = 7, 1-7 0s-5s|1-2 10s-30s|1-2 40s-41s",
    "start = 12s, 1-2 0s-18s|1-2 28s-29s"
  })
  void settingsDecideWhatASightingMeans(String settings, String contacts) {
    assertThat(String.join("|", describe(traces.read(SIGHTINGS, settings)))).isEqualTo(contacts);
  }

  @Test
  void aPlainListOfContactsHasNoOutsideDevices() {
    assertThat(describe(traces.read("0 1 0 10\n0 2 5 15\n0 3 6 7\n", "")))
        .containsExactly("0-1 0s-10s", "0-2 5s-15s", "0-3 6s-7s");
    assertThat(traces.warnings).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1\t2\t0.5\t10\n\n# later\n3\t2\t5\t15.25",
        "My trace\n1;2;0,5;10\n;;;\n3;2;5;15,25",
        "Start (s),End (s),Node A,Node B\n0.5,10,1,2\n5,15.25,3.0,2",
        "0,5;conn;1;2;UP\n5;conn;3;2;UP\n10;conn;2;1;DOWN\n15,25;conn;2;3;DOWN",
        "15.25 CONN 3 2 down\n10 CONN 1 2 down\n5 CONN 3 2 up\n0.5 CONN 1 2 up"
      })
  void theWayAFileIsSavedChangesNothing(String text) {
    assertThat(describe(traces.read(text, ""))).containsExactly("1-2 0.5s-10s", "2-3 5s-15.25s");
  }

  @Test
  void unixTimesKeepEveryDigit() {
    String text = "1 2 1321000000.000000001 1321000060.5\n";
    assertThat(describe(traces.read(text, "start = first-contact")))
        .containsExactly("1-2 0s-60.499999999s");
  }

  @ParameterizedTest
  @CsvSource({
    "1 CONN 1 2 up|2 CONN 1 2 off, trace:2: this is not understood",
    "1 CONN 1 2 up|2 MOVE 1 2 3, trace:2: this is not understood",
    "1 CONN 1 1 up, trace:1: this connects a host to itself",
    "-1 CONN 1 2 up, trace:1: the time is -1",
    "1 C M1 1 2 100, trace: this file lists no contact",
    "1 2 0 5|1 3 9 4, trace:2: this sighting ends before it starts",
    "1 2 0 5|1 3 9, trace:2: this row is too short",
    "1 2 0 5|1 x 7 9, trace:2: the device seen",
    "a b start duration|1 2 0 5, trace:1: these columns are not known"
  })
  void aFaultNamesItsLine(String lines, String message) {
    assertThatThrownBy(() -> traces.read(lines.replace('|', '\n'), ""))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith(message);
  }

  @Test
  void twoWaypointsOfBonnMotionAreNotSightings() {
    assertThat(ContactModel.claims(new TextFile("m", "0 10 20 600 30 40\n0 50 60 600 70 80\n")))
        .isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {EVENTS, SIGHTINGS, "a;b;start;end\n1;2;0,5;10\n3;2;5;15,25\n"})
  void damageGivesContactsOrAMessage(String original) {
    List<String> scraps =
        List.of(
            "",
            " ",
            "\t",
            "\n",
            ",",
            ";",
            ".",
            "-",
            "#",
            "\"",
            "0",
            "e9",
            "e-999",
            "9999999999",
            "up");
    Random random = new Random(1);
    for (int i = 0; i < 1500; i++) {
      StringBuilder text = new StringBuilder(original);
      for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
        int at = random.nextInt(text.length());
        text.replace(at, at + random.nextInt(4), scraps.get(random.nextInt(scraps.size())));
      }
      try {
        ContactModel.claims(new TextFile("trace", text.toString()));
        assertThat(Traces.contactsOf(traces.read(text.toString(), "")))
            .as("%s", text)
            .isNotEmpty()
            .allMatch(c -> c.a() < c.b() && 0 <= c.start() && c.start() < c.end());
      } catch (BadInputException e) {
        assertThat(e).as("%s", text).hasMessageStartingWith("trace:");
      }
    }
  }
}

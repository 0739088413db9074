package org.hopsim.runs.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hopsim.runs.trace.Moves.assertAt;
import static org.hopsim.runs.trace.Moves.switches;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hopsim.api.BadInputException;
import org.hopsim.channel.mobility.Movement;
import org.hopsim.runs.Hopsim;
import org.hopsim.runs.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Forms of movement files that the samples lack. */
class TraceFormatsTest {
  private static final String ONE =
      "0 20 0 100 0 100\n0.0 a 0.5 0\n0.0 b 9 9\n10.0 a 10.5 20\n10.0 b 9 9\n";
  private static final String BONN = "0 0.5 0 10 10.5 20\n0 9 9\n";

  private final TestFiles files = new TestFiles();

  private Movement read(String text, String... assignments) {
    return files.with("m", text).movement("m", assignments);
  }

  /** A step for each second, with these elements. */
  private static String fcd(String... steps) {
    return IntStream.range(0, steps.length)
        .mapToObj(time -> "<timestep time='" + time + "'>" + steps[time] + "</timestep>\n")
        .collect(Collectors.joining("", "<fcd-export>\n", "</fcd-export>"));
  }

  private static String vehicle(String id, int x) {
    return "<vehicle id='" + id + "' x='" + x + "' y='200'/>";
  }

  @Test
  void columnsAsASpreadsheetSavesThemGiveTheSameMovement() {
    List<UnaryOperator<String>> savings =
        List.of(
            text -> text.replace(' ', '\t'),
            text -> text.replace(" ", "   ").replace("\n", " \n\n  "),
            text -> text.replace('.', ','),
            text -> text.replace(' ', ','),
            text -> text.replace(" ", ", "),
            text -> text.replace('.', ',').replace(' ', ';').replace("\n", ";;\n;;;;\n"),
            text -> text.replaceAll("(\\S+)", "\"$1\"").replace(' ', ','),
            text -> "Campus walk, day 2\n# by hand\n" + text);
    for (String clean : List.of(ONE, BONN)) {
      Movement expected = read(clean);
      assertAt(expected, expected.names().get(0), 5, 5.5, 10);
      for (UnaryOperator<String> saving : savings) {
        assertThat(read(saving.apply(clean)))
            .as(saving.apply(clean))
            .usingRecursiveComparison()
            .isEqualTo(expected);
      }
      assertThat(files.warnings())
          .containsExactly("m:1: \"Campus walk, day 2\" is taken for a title");
    }
  }

  @Test
  void theOnesLinesMayComeInAnyOrderUnderAHeaderWithHeights() {
    assertAt(read("0 20 0 100 0 100 0 0\n10 a 10 20\n0 a 0 0\n20 a 10 0"), "a", 15, 10, 10);
  }

  @Test
  void theOnesClockIsKeptUnlessItIsUnixTime() {
    String late = "100 120 0 9 0 9\n100 a 0 0\n120 a 20 0";
    assertAt(read(late), "a", 105, 5, 0);
    assertThat(files.warnings())
        .singleElement()
        .asString()
        .endsWith("set mobility.trace.start = 100s");
    assertAt(read(late, "mobility.trace.start=104s"), "a", 1, 5, 0);
    assertThat(files.warnings()).isEmpty();
    assertAt(
        read("1211018404 1211018424 0 9 0 9\n1211018404 a 0 0\n1211018424 a 20 0"), "a", 5, 5, 0);
  }

  @Test
  void aThirdDimensionIsKnownByItsMarkItsParamsOrItsShape() {
    String either = "0 1 2 3 10 11 12 13 20 21 22 23";
    assertAt(read("#3D\n" + either), "0", 5, 6, 7);
    assertThat(files.warnings()).singleElement().asString().contains("heights differ");
    assertAt(
        files.with("a.movements", either).with("a.params", "J=3D").movement("a.movements"),
        "0",
        5,
        6,
        7);
    assertAt(read(either, "mobility.trace.dimensions=3"), "0", 5, 6, 7);
    assertAt(read(either), "0", 3, 10, 11);
    assertThat(files.warnings()).singleElement().asString().contains("mobility.trace.dimensions");
    assertAt(read("0 1 2 0 10 11 12 0"), "0", 5, 6, 7);
    assertThat(files.warnings()).singleElement().asString().contains("mobility.trace.dimensions");
  }

  @Test
  void statedDimensionsKeepWaypointsFromBeingTakenForContacts() {
    String either = "1 2 10 11 12 10\n2 3 20 22 23 20";
    assertThat(files.with("m", either).load("reference", "mobility.file=m").mobilityModel())
        .isEqualTo("contacts");
    assertAt(read(either, "mobility.trace.dimensions=2"), "0", 6, 7, 10);
  }

  @Test
  void aClimbIsPlayedAsItsShadowOnTheGround() {
    Movement movement =
        read(
            "$n(0) set X_ 0; $n(0) set Y_ 0; $n(0) set Z_ 10\n$ns_ at 0 \"\\$n(0) setdest 30 0 50 5\"");
    assertAt(movement, "0", 5, 15, 0);
  }

  @Test
  void disasterAreaNodesSwitchOffAndOn() {
    Movement movement =
        read("0 0 0 0  10 10 0 2  20 10 0 1  0 5 5 0  20 5 25 0".replaceAll(" +", "\n"));
    assertThat(switches(movement, "0")).containsExactly(0.0, 10.0, 20.0);
    assertAt(movement, "1", 10, 5, 15);
  }

  @Test
  void aVehicleThatVanishesIsOffUntilItReturns() {
    Movement movement = read(fcd("", vehicle("a", 0), vehicle("a", 10), "", vehicle("a", 90)));
    assertThat(switches(movement, "a")).containsExactly(1.0, 3.0, 4.0);
    assertAt(movement, "a", 1.5, 5, 200);
    assertAt(movement, "a", 3.5, 10, 200);
    assertThat(files.warnings())
        .singleElement()
        .asString()
        .endsWith("set mobility.trace.start = 1s");
    assertThat(switches(files.movement("m", "mobility.trace.start=2s"), "a"))
        .containsExactly(0.0, 1.0, 2.0);
  }

  @Test
  void aVehicleLeavesOnTimeWhereEmptyStepsAreLeftOut() {
    String xml = fcd(vehicle("a", 0), vehicle("a", 9), vehicle("b", 0)).replace("'2'", "'60'");
    assertThat(switches(read(xml), "a")).containsExactly(0.0, 2.0);
  }

  @Test
  void personsAreNodesAndKeepApartFromVehiclesOfTheirId() {
    String person = vehicle("0", 5).replace("vehicle", "person");
    assertThat(read(fcd(vehicle("bus", 0).replace("/>", ">" + person + "</vehicle>"))).names())
        .containsExactly("0", "bus");
    assertThat(read(fcd(person, vehicle("0", 0))).names()).containsExactly("0", "person-0");
  }

  @Test
  void sumosClockTimesAreRead() {
    String xml =
        fcd(vehicle("a", 0), "")
            .replace("time='0'", "time='00:01:02.50'")
            .replace("time='1'", "time='1:02:00:00'");
    assertThat(switches(read(xml), "a")).containsExactly(62.5, 26 * 3600.0);
  }

  @Test
  void aStopAtZeroIsSumosWordForAVehicleThatNeverLeaves() {
    files.with(
        "a",
        "$ns_ at 2.0 \"$g(0) start\"\n$ns_ at 0 \"$g(0) stop\"\n$ns_ at 0.0 \"$g(1) start\"\n$ns_ at 0 \"$g(1) stop\"");
    Movement movement = read(BONN, "mobility.trace.activity-file=a");
    assertThat(switches(movement, "0")).containsExactly(2.0);
    assertThat(switches(movement, "1")).containsExactly(0.0);
    assertThatThrownBy(() -> read(ONE, "mobility.trace.activity-file=a"))
        .hasMessageStartingWith("a:1: the movement has no node");
    files.with("a", "# nothing\n");
    assertThatThrownBy(() -> read(BONN, "mobility.trace.activity-file=a"))
        .hasMessageStartingWith("a: this file starts no node");
  }

  @Test
  void aVehicleRelaysOnlyBetweenEnteringAndLeavingAlsoInAReplay(@TempDir Path folder)
      throws IOException {
    Path movement = folder.resolve("mobility.tcl");
    Files.writeString(
        movement,
        IntStream.range(0, 3)
            .mapToObj(
                node ->
                    "$node_(%1$s) set X_ %2$s; $node_(%1$s) set Y_ 0\n".formatted(node, 200 * node))
            .collect(Collectors.joining()));
    Path activity =
        Files.writeString(
            folder.resolve("activity.tcl"), "$ns_ at 3 \"$g(1) start\"\n$ns_ at 7 \"$g(1) stop\"");
    Path scenario =
        Files.writeString(
            folder.resolve("s.conf"),
            """
            duration = 10s, mobility.file = mobility.tcl, routing.protocol = god
            traffic.flows = [{src = 0, dst = 2, start = 0.5s, interval = 1s}]
            """);
    String store = folder.resolve("runs.db").toString();
    JsonNode result = Hopsim.execute("run", scenario.toString(), "--json", "--store", store).json();
    assertThat(List.of(result.get("sent").asInt(), result.get("delivered").asInt()))
        .containsExactly(10, 4);

    Files.delete(activity);
    assertThat(Hopsim.execute("replay", "last", "--json", "--store", store).json().get("digest"))
        .isEqualTo(result.get("digest"));
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        Arguments.of(ONE + "20 a 1", "m:6: this line has 3 words"),
        Arguments.of(ONE + "20 a 1 north", "m:6: y is \"north\""),
        Arguments.of(ONE + "20 a 1,250 1", "m:6: x is 1,250, which could have"),
        Arguments.of(ONE + "the end", "m:6: "),
        Arguments.of("0 1 5.5 5\n0 2 5.5 5", "add The ONE's first line"),
        Arguments.of(BONN + "0 1 2 3 4", "m:3: this line has 5 numbers"),
        Arguments.of(BONN + "5 1 2 3 4 4", "m:3: the time of waypoint 2"),
        Arguments.of(
            fcd(vehicle("a", 0) + vehicle("a", 1)), "m:2: \"a\" is in this timestep twice"),
        Arguments.of(fcd("", "<vehicle id='a' x='1'/>"), "m:3: this vehicle has no y"),
        Arguments.of(fcd("<tram/>"), "m:2: the element \"tram\" is not understood"),
        Arguments.of(fcd("", "").replace("'1'", "'0'"), "m:3: this timestep is not later"),
        Arguments.of(
            fcd(vehicle("a", 0)).replace("</fcd-export>", ""),
            "m:3: this XML is damaged or cut short"),
        Arguments.of(fcd(""), "m: this file places no node"),
        Arguments.of("<routes/>", "m:1: this XML holds \"routes\""),
        Arguments.of("<fcd-export>" + "<metadata>".repeat(99), "nested over 20 deep"));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void aFaultIsNamedWithItsLine(String text, String message) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }
}

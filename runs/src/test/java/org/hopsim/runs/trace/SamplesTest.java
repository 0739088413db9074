package org.hopsim.runs.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.hopsim.api.Time.seconds;
import static org.hopsim.runs.trace.Moves.assertAt;
import static org.hopsim.runs.trace.Moves.node;
import static org.hopsim.runs.trace.Moves.switches;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.hopsim.api.Time;
import org.hopsim.channel.mobility.Movement;
import org.hopsim.channel.mobility.Trajectory;
import org.hopsim.runs.TestFiles;
import org.hopsim.runs.input.InputFiles;
import org.hopsim.runs.input.TclCommand;
import org.hopsim.runs.input.TclScript;
import org.hopsim.settings.TextFile;
import org.hopsim.support.Prerequisites;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The facts that the samples' README states of movement files. */
class SamplesTest {
  private final TestFiles files = new TestFiles();

  private Movement read(String sample, String... assignments) {
    return files.withSample("m", sample).movement("m", assignments);
  }

  private static TextFile text(String sample) {
    return InputFiles.local().readText(Prerequisites.shared("samples/" + sample)).orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({
    "bonnmotion/rwp_10.movements.gz,10,0,100,198.160,211.336",
    "bonnmotion/rwp_10.movements.gz,10,9,500,314.422,375.755",
    "bonnmotion/bonnmotion_small.movements,2,0,15,150,100",
    "bonnmotion/bonnmotion_small.movements,2,1,45,240,275",
    "bonnmotion/bonnmotion_small.movements,2,1,0,150,150",
    "one-movement/scenario1.one,1,0,50,148.584,150.797",
    "one-movement/scenario1.one,1,0,1000,76.108,102.638",
    "sumo-fcd/collision01-sumoTrace.xml,8,CarYellow01,10,2.10,98.49",
    "sumo-fcd/collision01-sumoTrace.xml,8,CarYellow01,20,-0.93,5.75"
  })
  void nodesAreWhereTheReadmeSaysPackedOrNot(
      String sample, int nodes, String name, double time, double x, double y) throws IOException {
    Movement movement = read(sample);
    assertThat(files.warnings()).allMatch(warning -> warning.contains("the run ends before"));
    assertThat(movement.names()).hasSize(nodes);
    assertAt(movement, name, time, x, y);

    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(text(sample).text().replace("\n", "\r\n").getBytes(StandardCharsets.UTF_16));
    }
    assertAt(files.with("m", packed.toByteArray()).movement("m"), name, time, x, y);
  }

  @ParameterizedTest
  @CsvSource({
    "ns2-setdest/scen-3-test,0,2,3,0,51,3,0",
    "ns2-setdest/scen-670x670-50-600-20-2,1,50,98,48,895.145965,3559,0",
    "ns2-setdest/mobility-wcw.tcl,0,9,26,9,58.906065,192,34",
    "ns2-setdest/core-sample1.scen,6,9,11,0,22,0,0",
    "bonnmotion/rwp_10.ns_movements,0,9,29,0,599.606808,0,0",
    "bonnmotion/scenario1.ns_movements,0,0,30,0,3527.601946,0,0",
    "sumo-ns2/skripsi-mobility.tcl,0,18,1909,19,215,0,0",
    "sumo-ns2/collision01-ns2mobility.tcl,0,7,576,75,92,0,0"
  })
  void scriptsHoldTheCommandsThatTheReadmeCounts(
      String sample,
      int firstId,
      int lastId,
      int moves,
      int pauses,
      double last,
      int distances,
      int unreachable) {
    List<TclCommand> commands = new ArrayList<>();
    TclScript.forEachCommand(text(sample), commands::add);
    List<TclCommand> setdests =
        commands.stream().filter(one -> one.word(1).equals("setdest")).toList();
    assertThat(setdests)
        .hasSize(moves)
        .filteredOn(one -> Double.parseDouble(one.word(4)) == 0)
        .hasSize(pauses);
    assertThat(setdests.stream().mapToLong(one -> one.time().orElseThrow()).max().orElseThrow())
        .isCloseTo(seconds(last), within(500L));
    assertThat(commands)
        .filteredOn(one -> one.word(1).equals("set-dist"))
        .hasSize(distances)
        .filteredOn(one -> one.word(4).equals("16777215"))
        .hasSize(unreachable);
    Movement movement = read(sample);
    assertThat(movement.names())
        .isEqualTo(IntStream.rangeClosed(firstId, lastId).mapToObj(Integer::toString).toList());
    assertThat(
            movement.trajectories().stream()
                .allMatch(node -> node.nextSwitchAfter(0) == Time.NEVER))
        .as("only SUMO's nodes come and go")
        .isEqualTo(!sample.startsWith("sumo"));
  }

  @ParameterizedTest
  @CsvSource({
    "bonnmotion/rwp_10.movements.gz,bonnmotion/rwp_10.ns_movements,10,600",
    "one-movement/scenario1.one,bonnmotion/scenario1.ns_movements,0,3599"
  })
  void twoFormsOfOneScenarioMoveAlike(String sample, String export, double border, int last) {
    Movement one = read(sample);
    Movement other = read(export);
    for (String name : other.names()) {
      Trajectory node = node(other, name);
      for (int time = 0; time <= last; time++) {
        assertAt(
            one, name, time, node.xAt(seconds(time)) - border, node.yAt(seconds(time)) - border);
      }
    }
  }

  @Test
  void theParamsAreHeldAgainstTheMovement() {
    files
        .withSample("r.movements.gz", "bonnmotion/rwp_10.movements.gz")
        .withSample("r.params", "bonnmotion/rwp_10.params");
    Movement movement =
        files.movement("r.movements.gz", "duration=600s", "area.width=500m", "area.height=500m");
    assertThat(files.warnings()).isEmpty();
    assertAt(movement, "0", 100, 198.160, 211.336);
    files
        .withSample("r.movements.gz", "bonnmotion/bonnmotion_small.movements")
        .movement("r.movements.gz", "duration=601s");
    assertThat(files.warnings())
        .satisfiesExactly(
            first -> assertThat(first).contains("2 nodes, but r.params says 10"),
            second -> assertThat(second).contains("the trace ends at 600s, before the run does"));
  }

  @Test
  void theActivityFileIsFoundAndSaysWhatTheMovesImply() {
    files
        .withSample("a-mobility.tcl", "sumo-ns2/skripsi-mobility.tcl")
        .withSample("a-activity.tcl", "sumo-ns2/skripsi-activity.tcl");
    Movement listed = files.movement("a-mobility.tcl", "duration=216s");
    assertThat(files.warnings()).isEmpty();
    assertThat(switches(listed, "0")).containsExactly(3.0, 121.0);
    assertThat(switches(listed, "18")).containsExactly(59.0, 119.0);
    assertThat(listed.names().stream().flatMap(name -> switches(listed, name).stream()))
        .hasSize(38)
        .contains(216.0)
        .allMatch(time -> time <= 216);

    Movement implied = read("sumo-ns2/skripsi-mobility.tcl", "duration=216s");
    assertThat(files.warnings()).singleElement().asString().contains("looks like SUMO's export");
    for (String name : listed.names()) {
      // Nothing in the moves shows that the last vehicle leaves.
      assertThat(switches(implied, name))
          .isEqualTo(switches(listed, name).stream().filter(time -> time < 216).toList());
    }
    assertThat(switches(files.movement("m", "mobility.trace.activity-file=a-activity.tcl"), "0"))
        .containsExactly(3.0, 121.0);
    assertThat(switches(files.movement("a-mobility.tcl", "mobility.trace.activity-file=none"), "0"))
        .containsExactly(0.0);
  }

  @Test
  void aVehicleIsOnForAsManyStepsAsItHasRecords() {
    Movement collision = read("sumo-fcd/collision01-sumoTrace.xml");
    assertThat(stepsOn(collision, 94)).isEqualTo(576);
    assertThat(collision.trajectories())
        .noneMatch(node -> node.isOnAt(0) || node.isOnAt(seconds(93)));
    assertThat(stepsOn(read("sumo-ns2/collision01-ns2mobility.tcl"), 93)).isEqualTo(576);
    assertThat(stepsOn(read("sumo-fcd/manila-geo-fcd.xml"), 50)).isEqualTo(93);
  }

  @Test
  void longitudeAndLatitudeBecomeMetres() {
    String sample = "sumo-fcd/manila-geo-fcd.xml";
    Movement raw = read(sample, "mobility.trace.coordinates=metres");
    assertThat(raw.names()).containsExactly("0", "1");
    assertThat(List.of(node(raw, "0").xAt(0), node(raw, "0").yAt(0)))
        .containsExactly(120.991732, 14.569786);
    long later = seconds(20);
    assertThat(List.of(node(raw, "1").xAt(later), node(raw, "1").yAt(later)))
        .containsExactly(120.991929, 14.569396);

    // A degree's length on WGS 84, by its series in the latitude.
    double latitude = Math.toRadians(14.5696);
    double perLongitude = 111_412.84 * Math.cos(latitude) - 93.5 * Math.cos(3 * latitude);
    double perLatitude =
        111_132.92 - 559.82 * Math.cos(2 * latitude) + 1.175 * Math.cos(4 * latitude);
    Movement metres = read(sample);
    Trajectory first = node(metres, "0");
    assertAt(
        metres,
        "1",
        20,
        first.xAt(0) + 0.000197 * perLongitude,
        first.yAt(0) - 0.000390 * perLatitude);

    String uncommented = text(sample).text().replaceFirst("(?s)<!--.*?-->", "");
    assertThatThrownBy(() -> files.with("m", uncommented).movement("m"))
        .hasMessageContaining("set mobility.trace.coordinates");
    assertThat(files.movement("m", "mobility.trace.coordinates=degrees"))
        .usingRecursiveComparison()
        .isEqualTo(metres);
  }

  private static long stepsOn(Movement movement, int steps) {
    return movement.trajectories().stream()
        .flatMapToInt(node -> IntStream.range(0, steps).filter(step -> node.isOnAt(seconds(step))))
        .count();
  }
}

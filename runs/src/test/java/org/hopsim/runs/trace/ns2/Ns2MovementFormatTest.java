package org.hopsim.runs.trace.ns2;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.hopsim.api.Time.seconds;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.hopsim.api.BadInputException;
import org.hopsim.channel.mobility.Movement;
import org.hopsim.channel.mobility.Trajectory;
import org.hopsim.runs.Hopsim;
import org.hopsim.runs.TestFiles;
import org.hopsim.support.Prerequisites;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Ns2MovementFormatTest {
  private static final String START = "$node_(0) set X_ 10\n$node_(0) set Y_ 20\n";

  private final TestFiles files = new TestFiles();

  private Movement read(String text) {
    return files.with("m", text).movement("m");
  }

  /** The facts in the samples' README, which rounds to a millimetre. */
  @ParameterizedTest
  @CsvSource({
    "ns2-setdest/scen-3-test,3,0,40s,89.664,283.495",
    "ns2-setdest/scen-3-test,3,2,60s,557.820,195.023",
    "ns2-setdest/scen-670x670-50-600-20-2,50,1,650s,89.664,283.495",
    "ns2-setdest/scen-670x670-50-600-20-2,50,50,800s,38.100,404.809",
    "ns2-setdest/mobility-wcw.tcl,10,0,10s,229.446,322.098",
    "ns2-setdest/mobility-wcw.tcl,10,9,45s,412.142,608.597",
    "ns2-setdest/core-sample1.scen,4,6,5s,681.557,210.421",
    "ns2-setdest/core-sample1.scen,4,8,12s,614.159,482.035",
    "bonnmotion/rwp_10.ns_movements,10,0,100s,208.160,221.336",
    "bonnmotion/rwp_10.ns_movements,10,9,500s,324.422,385.755",
    "bonnmotion/scenario1.ns_movements,1,0,50s,148.584,150.797",
    "bonnmotion/scenario1.ns_movements,1,0,1000s,76.108,102.638",
    "sumo-ns2/skripsi-mobility.tcl,19,0,4.5s,756.484,800.270",
    "sumo-ns2/skripsi-mobility.tcl,19,12,200s,936.490,1454.130",
    "sumo-ns2/collision01-ns2mobility.tcl,8,0,10s,151.600,30.090",
    "sumo-ns2/collision01-ns2mobility.tcl,8,6,20s,-1.600,11.870"
  })
  void realFilesPlayAsDescribed(
      String file, int nodes, String node, String time, double x, double y) {
    JsonNode positions =
        Hopsim.positionsAt(
            time, "reference", "mobility.file=" + Prerequisites.shared("samples/" + file));
    assertThat(positions).hasSize(nodes);
    assertThat(positions.get(node).get(0).doubleValue()).isCloseTo(x, within(0.00051));
    assertThat(positions.get(node).get(1).doubleValue()).isCloseTo(y, within(0.00051));
  }

  @ParameterizedTest
  @CsvSource({
    "sumo-ns2/skripsi-activity.tcl,belongs in an activity or traffic file",
    "ns2-cbrgen/cbr-50-10-4-512,cbr-50-10-4-512:7: this line belongs in an activity or traffic file",
    "ns2-cbrgen/tcp-30-7.tcl,tcp-30-7.tcl:7: this line belongs in an activity or traffic file",
    "wifi-rate/feup-reception-log.csv,or a contact trace",
    "bonnmotion/rwp_10.params,the format is not known"
  })
  void otherFilesAreNotTakenForMovement(String file, String message) {
    assertThat(
            Hopsim.check("reference", "mobility.file=" + Prerequisites.shared("samples/" + file))
                .refusal())
        .contains(message);
  }

  @Test
  void nodesAreInTheOrderOfTheirNumbers() {
    assertThat(read(START.replace("(0)", "(10)") + START.replace("(0)", "(9)")).names())
        .containsExactly("9", "10");
  }

  @Test
  void aTimedPositionIsAJumpThatEndsTheMove() {
    Trajectory node =
        read(START
                + "$ns at 5 {$node_(0) set X_ 500} ;# back\n$ns at 1 \"$node_(0) setdest 10 99 2\"")
            .trajectories()
            .get(0);
    assertThat(List.of(node.xAt(seconds(4)), node.xAt(seconds(9)), node.yAt(seconds(9))))
        .containsExactly(10.0, 500.0, 28.0);
  }

  @Test
  void heightsThatDifferGetAWarning() {
    read(START + "$node_(0) set Z_ 0\n");
    assertThat(files.warnings()).isEmpty();
    read(START + "$node_(0) set Z_ 0\n$ns_ at 1 \"$node_(0) set Z_ 30\"");
    assertThat(files.warnings()).singleElement().asString().contains("ignored");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          puts hello                              | is not understood
          $node_(0) set X_ [expr 1 + 1]           | Tcl is not executed
          $node_(0) set X_ NaN                    | write a number
          $node_(0) set X_ 1,5                    | write a number
          $node_($i) set X_ 1                     | is not a node
          $car_(0) set X_ 1                       | nodes of the same name
          $ns_ at 1 "$node_(0) setdest 1 2        | closing " is missing
          $ns_ at -1 "$node_(0) setdest 1 2 3"    | the time is -1
          $ns_ at 1 "$node_(0) setdest 1 2 -3"    | the speed is -3
          $ns_ at 1 "$node_(1) setdest 1 2 3"     | no starting position
          """)
  void noLineIsSkipped(String line, String message) {
    assertThatThrownBy(() -> read(START + line))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("m:3: ")
        .hasMessageContaining(message);
  }
}

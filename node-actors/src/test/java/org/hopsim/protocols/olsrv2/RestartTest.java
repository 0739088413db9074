package org.hopsim.protocols.olsrv2;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hopsim.api.Time.seconds;
import static org.hopsim.protocols.olsrv2.Networks.chain;
import static org.hopsim.protocols.olsrv2.Networks.olsrv2;
import static org.hopsim.protocols.olsrv2.Networks.ownTcs;
import static org.hopsim.protocols.olsrv2.Networks.rows;

import java.util.List;
import java.util.stream.IntStream;
import org.hopsim.protocols.nhdp.Hello;
import org.hopsim.protocols.nhdp.LinkReport;
import org.hopsim.protocols.nhdp.LinkStatus;
import org.hopsim.testkit.TestNetwork;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Routers that leave and come back. */
class RestartTest {
  /** Figure 6 of Clausen and Herberg, Delay Tolerant Routing with OLSRv2: 1 - 2 - 3. */
  @Test
  void aGracefulShutdownLeavesTheLinkHeardAndNoTwoHopNeighbour() {
    TestNetwork net = chain(olsrv2("", "graceful-shutdown = on"), "1", "2", "3");
    assertThat(rows(net, "1", "links", 2)).containsExactly("2 symmetric");
    assertThat(rows(net, "1", "two-hop", 2)).containsExactly("3 2");
    long announced = net.now();

    net.switchOff("2");

    assertThat(Networks.messages(net, "2", Hello.class, announced))
        .singleElement()
        .satisfies(
            sent -> {
              assertThat(sent.time()).isEqualTo(announced);
              assertThat(sent.message().reports())
                  .containsExactly(
                      LinkReport.bare(net.id("1"), LinkStatus.LOST),
                      LinkReport.bare(net.id("3"), LinkStatus.LOST));
            });
    assertThat(rows(net, "1", "links", 2)).containsExactly("2 heard");
    assertThat(net.table("1", "two-hop")).isEmpty();
    assertThat(net.table("1", "routes")).isEmpty();
  }

  @Test
  void afterAnAbruptShutdownTheLinkStaysUntilItExpires() {
    TestNetwork net = chain(olsrv2(""), "1", "2", "3");
    long lastHeard = Networks.nextHello(net, "2").time() + TestNetwork.HOP_DELAY;

    net.switchOff("2").advance(lastHeard + seconds(6) - 1 - net.now());
    assertThat(net.nextHop("1", "3")).isEqualTo("2");

    net.advance(1);
    assertThat(net.nextHop("1", "3")).isNull();
  }

  /** A - B - C - D, and C comes back with E in place of D, while A still remembers its old TCs. */
  @ParameterizedTest
  @CsvSource({"0, forget", "0, keep", "65530, forget", "32760, forget"})
  void aRestartedRoutersTcsAreNeitherDuplicatesNorStale(int firstNumber, String tables) {
    TestNetwork net =
        olsrv2("first-sequence-number = " + firstNumber, "while-off.tables = " + tables)
            .routers("A", "B", "C", "D", "E")
            .link("A", "B", "C", "D")
            .advance(Networks.SETTLING_TIME);
    long restart = net.now();

    net.switchOff("C").cut("C", "D").link("C", "E").switchOn("C").advance(seconds(8));

    assertThat(net.nextHop("A", "E")).isEqualTo("B");
    Tc last = ownTcs(net, "C", restart).stream().reduce((a, b) -> b).orElseThrow().message();
    net.advance(seconds(1));
    assertThat(rows(net, "A", "topology", 4)).contains("C E 1 " + last.content().ansn());
    List<Integer> numbers =
        ownTcs(net, "C", 0).stream().map(tc -> tc.message().sequence()).toList();
    assertThat(numbers)
        .isEqualTo(
            IntStream.range(0, numbers.size()).mapToObj(i -> (firstNumber + i) % 65_536).toList());
  }

  /** A - B - C, and one leaf after another joins C. */
  @Test
  void theAnsnWrapsAround() {
    TestNetwork net = olsrv2("first-sequence-number = 65534").routers("A", "B", "C", "x", "y", "z");
    net.link("A", "B", "C");
    for (String leaf : List.of("x", "y", "z")) {
      net.link("C", leaf).advance(seconds(8));
      assertThat(net.nextHop("A", leaf)).isEqualTo("B");
    }
    assertThat(ownTcs(net, "C", 0).stream().map(tc -> tc.message().content().ansn()).distinct())
        .containsSubsequence(0, 1);
    assertThat(ownTcs(net, "C", 0).get(0).message().content().ansn()).isIn(65_535, 0);
  }
}

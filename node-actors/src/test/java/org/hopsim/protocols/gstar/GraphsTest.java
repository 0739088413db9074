package org.hopsim.protocols.gstar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.hopsim.api.Time.millis;
import static org.hopsim.api.Time.seconds;
import static org.hopsim.protocols.gstar.Networks.FAST;
import static org.hopsim.protocols.gstar.Networks.SLOW;
import static org.hopsim.protocols.gstar.Networks.gstar;
import static org.hopsim.protocols.gstar.Networks.held;
import static org.hopsim.protocols.gstar.Networks.row;
import static org.hopsim.protocols.gstar.Networks.send;

import java.util.List;
import org.hopsim.api.BadInputException;
import org.hopsim.api.Datagram;
import org.hopsim.testkit.TestNetwork;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GraphsTest {
  private static final String ROUTES = "Intra-partition routes";

  @Test
  void neighbourTableOfFigure31() {
    TestNetwork net = gstar("").routers("1", "2", "3").link("2", "1", "3");
    net.rate("1", "2", FAST).rate("1", "3", SLOW).advance(seconds(2));

    assertThat(net.table("1", "Neighbours"))
        .containsExactly(List.of("2", "6666", "6666"), List.of("3", "60000", "60000"));
  }

  @Test
  void twoFastLinksBeatOneSlowOne() {
    TestNetwork net = gstar("").routers("1", "2", "3").link("1", "2", "3", "1");
    net.rate("1", "2", FAST).rate("2", "3", FAST).rate("1", "3", SLOW).advance(seconds(5));

    assertThat(row(net, "1", ROUTES, "3")).startsWith("3", "2", "13332", "13332", "2");
  }

  @Test
  void messagesKeepTheThesisIntervals() {
    TestNetwork net = gstar("").routers("A", "B").link("A", "B").advance(seconds(100));

    assertThat(net.sent("A", LinkProbe.class).size()).isBetween(99, 101);
    assertThat(
            net.sent("A", FloodedLsa.class).stream()
                .filter(lsa -> lsa.packet().origin() == 0)
                .count())
        .isBetween(49L, 51L);
    assertThat(
            net.sent("A", SummaryVector.class).stream().filter(one -> !one.packet().ack()).count())
        .isBetween(19L, 21L);
  }

  @Test
  void neighboursAndAdvertsLastFiveSeconds() {
    TestNetwork net = gstar("").routers("A", "B").link("A", "B").advance(seconds(10));
    net.expect("B", LinkProbe.class, seconds(2));

    net.cut("A", "B").advance(seconds(4.99));
    assertThat(net.table("A", "Neighbours")).hasSize(1);
    net.advance(seconds(0.02));
    assertThat(net.table("A", "Neighbours")).isEmpty();
    assertThat(net.table("A", "F-LSAs")).isEmpty();
  }

  @Test
  void theSourceStoresWhileThePathIsWorseThanUsual() {
    TestNetwork net = degradedLine(gstar("lett.samples = 30"));
    Datagram datagram = net.send("A", "C");

    net.advance(seconds(5));
    assertThat(held(net, "A")).containsExactly(datagram);
    assertThat(row(net, "A", "Chunks", "C")).containsExactly("C", "1", "64", "store");

    net.rate("B", "C", FAST).expectDelivery(datagram, seconds(6));
  }

  @Test
  void aPathThatStaysSlowBecomesTheUsual() {
    TestNetwork net = degradedLine(gstar(""));

    assertThat(net.expectDelivery(net.send("A", "C"), seconds(12)).time())
        .isGreaterThan(seconds(48));
  }

  @Test
  void aDynamicThresholdEndsTheStoringSooner() {
    TestNetwork net = degradedLine(gstar("lett.samples = 30, threshold.mode = moving-average"));
    TestNetwork fixed = degradedLine(gstar("lett.samples = 30"));

    net.expectDelivery(net.send("A", "C"), seconds(10));
    fixed.send("A", "C");
    fixed.expectNone("A", Csync.class, offer -> true, seconds(15));
  }

  @Test
  void linkStateForwardsOverAPoorPathAndSendsNoSummary() {
    TestNetwork net = degradedLine(TestNetwork.running("protocol = link-state"));

    net.expectDelivery(net.send("A", "C"), millis(150));
    assertThat(net.sent("A", SummaryVector.class)).isEmpty();
  }

  /**
   *
   *
   * <pre>
   *   1 - 2 ... B ... 4 - 5
   *    \ /             \ /
   *     3               6
   * </pre>
   */
  @Test
  void aFerryCarriesTheDisseminatedLsaAsInFigure24() {
    TestNetwork net = gstar("").routers("1", "2", "3", "4", "5", "6", "B");
    net.link("1", "2", "3", "1").link("4", "5", "6", "4").advance(seconds(20));

    net.link("2", "B");
    net.expect("B", SummaryVector.class, one -> one.ack() && lists(one, net.id("1")), seconds(6));
    net.expect("2", DisseminatedLsa.class, lsa -> lsa.origin() == net.id("1"), seconds(1));
    net.advance(seconds(10)).cut("2", "B").advance(seconds(10));
    assertThat(row(net, "6", "D-LSAs", "1")).isEmpty();

    net.link("B", "4").advance(seconds(20));
    assertThat(row(net, "6", "D-LSAs", "1")).endsWith("2 1, 3 1");
    assertThat(row(net, "6", ROUTES, "1")).isEmpty();
    double toTwo = Double.parseDouble(row(net, "B", "D-LSAs", "B").get(2).split("[ ,]")[1]);
    List<String> route = row(net, "6", "Inter-partition routes", "1");
    assertThat(route.get(1)).isEqualTo("4");
    assertThat(toTwo).isBetween(0.3, 0.7);
    // Three links that are always there, and the ferry's to node 2, which 6 may know an older AA
    // of.
    assertThat(Double.parseDouble(route.get(2))).isCloseTo(0.04 + 1 - toTwo, within(0.13));

    Datagram datagram = net.send("6", "1");
    net.advance(seconds(1)).cut("B", "4").advance(seconds(10));
    assertThat(held(net, "B")).hasSize(1);
    assertThat(net.link("B", "2").expectDelivery(datagram, seconds(10)).hops()).isEqualTo(4);
  }

  @Test
  void linksThatAreAlwaysThereWeighAHundredthEach() {
    TestNetwork net = gstar("").routers("A", "B", "C").link("A", "B", "C").advance(seconds(20));

    assertThat(net.table("A", "Inter-partition routes"))
        .containsExactly(List.of("B", "B", "0.01"), List.of("C", "B", "0.02"));
  }

  @ParameterizedTest
  @CsvSource({"on, C", "off, A"})
  void pushingTakesAChunkToTheEdgeOfThePartition(String pushing, String holder) {
    TestNetwork net = gstar("pushing = " + pushing).routers("A", "B", "C", "D");
    net.link("A", "B", "C", "D").advance(seconds(20)).cut("C", "D").advance(seconds(10));

    Datagram datagram = net.send("A", "D");
    net.advance(seconds(5));

    assertThat(held(net, holder)).hasSize(1);
    net.link("C", "D").expectDelivery(datagram, seconds(4));
  }

  /** The link to B was slow until a moment ago; the one to C is middling all along. */
  @ParameterizedTest
  @CsvSource({"0, B", "1, C"})
  void weighingLettAvoidsALinkWithABadPast(int lett, String nextHop) {
    TestNetwork net = diamond("lett.samples = 30, path-weights.lett = " + lett);
    net.rate("A", "B", SLOW).rate("A", "C", 36_000_000).advance(seconds(30));
    net.rate("A", "B", FAST).advance(seconds(4));

    assertThat(row(net, "A", ROUTES, "D").get(1)).isEqualTo(nextHop);
  }

  @ParameterizedTest
  @CsvSource({"0, B", "1, C"})
  void weighingStorageAvoidsAFullRouter(int storage, String nextHop) {
    TestNetwork net = diamond("storage = 640B, path-weights.storage = " + storage);
    net.rate("A", "C", 48_000_000);
    send(net, "B", "far", 8);
    net.advance(seconds(10));

    assertThat(row(net, "A", ROUTES, "D").get(1)).isEqualTo(nextHop);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "neighbour-hold-time = 1s | must be above probe-interval",
        "lsa-interval = 5s | must be above lsa-interval",
        "path-weights.sett = 0 | links weigh nothing",
        "threshold.ratio = 0.9 | threshold.ratio"
      })
  void settingsThatCannotWorkAreRefused(String keys, String message) {
    assertThatThrownBy(() -> gstar(keys))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  private static boolean lists(SummaryVector summary, int origin) {
    return summary.entries().stream().anyMatch(entry -> entry.origin() == origin);
  }

  /** At 45 s, five seconds after the second link has slowed. */
  private static TestNetwork degradedLine(TestNetwork.Builder protocol) {
    TestNetwork net = protocol.routers("A", "B", "C").link("A", "B", "C");
    net.rate("A", "B", FAST).rate("B", "C", FAST).advance(seconds(40));
    return net.rate("B", "C", SLOW).advance(seconds(5));
  }

  private static TestNetwork diamond(String keys) {
    TestNetwork net = gstar(keys).routers("A", "B", "C", "D", "far").link("A", "B", "D", "C", "A");
    return net.rate("A", "B", FAST).rate("B", "D", FAST).rate("C", "D", FAST);
  }
}

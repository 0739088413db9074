package org.hopsim.protocols.olsrv2;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hopsim.api.Time.millis;
import static org.hopsim.protocols.olsrv2.Networks.olsrv2;
import static org.hopsim.protocols.olsrv2.Networks.rows;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hopsim.api.BadInputException;
import org.hopsim.api.TableProtocol;
import org.hopsim.protocols.wire.rfc5444.ManetPacket;
import org.hopsim.testkit.TestNetwork;
import org.junit.jupiter.api.Test;

class RoutingTest {
  private static final int ROUTERS = 9;

  @Test
  void theTwoWillingnessesChooseTwoDifferentMprs() {
    TestNetwork net =
        diamond(
            "willingness.routers = [{ name = B, routing = never }, { name = C, flooding = 0 }]",
            "");

    assertThat(rows(net, "A", "neighbours", 2)).containsExactly("B flooding", "C routing");
    assertThat(net.nextHop("A", "D")).isEqualTo("C");
  }

  @Test
  void aRouterThatWillNeverRouteIsReachedButNotCrossed() {
    TestNetwork net =
        Networks.chain(olsrv2("willingness.routers = [{ name = B, routing = 0 }]"), "A", "B", "C");

    assertThat(rows(net, "A", "routes", 1)).containsExactly("B");
  }

  @Test
  void ifAllAreAlwaysWillingEveryLinkIsAdvertised() {
    assertThat(rows(diamond("willingness.routing = always", ""), "A", "topology", 2))
        .containsExactly("B A", "B D", "C A", "C D", "D B", "D C");
  }

  @Test
  void willingnessForAnUnknownRouterIsAnError() {
    assertThatThrownBy(() -> diamond("willingness.routers = [{ name = E, routing = 0 }]", ""))
        .rootCause()
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("willingness.routers.name: no router is named \"E\"");
  }

  @Test
  void twoHopTuplesGiveRoutesWhenNoTcArrives() {
    TestNetwork net = olsrv2("").routers("A", "B", "C", "D").link("A", "B", "C", "D");
    net.lose(
        (sent, receiver) ->
            sent.packet() instanceof ManetPacket packet
                && packet.messages().stream().anyMatch(Tc.class::isInstance));

    net.advance(Networks.SETTLING_TIME);

    assertThat(rows(net, "A", "routes", 3)).containsExactly("B B 1", "C B 2");
  }

  @Test
  void aLinkLayerFailureMovesTheRouteAtOnce() {
    TestNetwork net = diamond("", "link-layer-notification = on");
    assertThat(net.nextHop("A", "D")).isEqualTo("B");

    net.cut("A", "B").send("A", "D");
    net.advance(TestNetwork.HOP_DELAY);

    assertThat(rows(net, "A", "links", 2)).containsExactly("B lost", "C symmetric");
    assertThat(net.expectDelivery(net.send("A", "D"), millis(2)).hops()).isEqualTo(2);
  }

  @Test
  void noRouteChangesBeforeTheMomentItWasSaidToBeStableUntil() {
    TestNetwork net =
        Networks.chain(olsrv2(""), "A", "B", "C", "D").cut("A", "B").advance(millis(1));

    while (!net.table("A", "routes").isEmpty()) {
      List<List<String>> routes = net.table("A", "routes");
      long stableUntil = net.inspect("A", TableProtocol.class, TableProtocol::routesStableUntil);
      assertThat(stableUntil).isGreaterThan(net.now());
      assertThat(net.advance(stableUntil - 1 - net.now()).table("A", "routes")).isEqualTo(routes);
      net.advance(1);
    }
  }

  /** Two networks live through the same churn; one is questioned all the time, the other seldom. */
  @Property(tries = 6, seed = "17")
  void askingChangesNothing(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    TestNetwork.Builder builder =
        olsrv2(
            "link-metric.source = signal, link-quality.estimator = " + random.nextBoolean(),
            "while-off.tables = " + (random.nextBoolean() ? "keep" : "forget"));
    TestNetwork asked = builder.routers(ROUTERS);
    TestNetwork leftAlone = builder.routers(ROUTERS);
    for (int step = 1; step <= 200; step++) {
      long change = random.nextLong();
      churn(asked, new SplittableRandom(change));
      churn(leftAlone, new SplittableRandom(change));
      List<Object> state = state(asked);
      if (step % 50 == 0) {
        assertThat(state(leftAlone)).isEqualTo(state);
      }
    }
    for (int router = 0; router < ROUTERS; router++) {
      assertThat(trace(asked, "" + router)).isNotEmpty().isEqualTo(trace(leftAlone, "" + router));
    }
  }

  private static void churn(TestNetwork net, SplittableRandom random) {
    int first = random.nextInt(ROUTERS);
    String one = "" + first;
    String other = "" + (first + random.nextInt(1, ROUTERS)) % ROUTERS;
    switch (random.nextInt(12)) {
      case 0 -> net.switchOff(one);
      case 1, 2, 3 -> net.switchOn(one);
      case 4, 5, 6, 7 -> net.cut(one, other);
      default -> net.link(one, other).linkOneWay(one, other, random.nextInt(-65, -55));
    }
    net.advance(millis(random.nextInt(800)));
  }

  private static List<Object> state(TestNetwork net) {
    List<Object> state = new ArrayList<>();
    for (int router = 0; router < ROUTERS; router++) {
      state.add(net.inspect("" + router, TableProtocol.class, TableProtocol::tables));
    }
    return state;
  }

  private static List<List<Long>> trace(TestNetwork net, String router) {
    return net.sent(router, ManetPacket.class).stream()
        .map(sent -> List.of(sent.time(), sent.packet().fingerprint()))
        .toList();
  }

  /** A reaches D through B or through C. */
  private static TestNetwork diamond(String settings, String routing) {
    return olsrv2(settings, routing)
        .routers("A", "B", "C", "D")
        .link("A", "B", "D", "C", "A")
        .advance(Networks.SETTLING_TIME);
  }
}

package org.hopsim.protocols.buffering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hopsim.api.Time.millis;
import static org.hopsim.api.Time.seconds;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hopsim.api.Datagram;
import org.hopsim.api.Node;
import org.hopsim.api.Route;
import org.hopsim.api.TableProtocol;
import org.hopsim.testkit.Fate;
import org.hopsim.testkit.Sent;
import org.hopsim.testkit.TestNetwork;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The flow chart of RR-7662, figure 1, under a routing table that the test writes by hand. */
class LinkBufferingTest {
  private static final class ManualRoutes implements TableProtocol {
    final Map<Integer, Route> routes = new HashMap<>();

    @Override
    public Route route(Node node, int destination) {
      return routes.get(destination);
    }

    @Override
    public long routesStableUntil(Node node) {
      return node.now() + millis(10);
    }
  }

  private TestNetwork net;

  //  S - R - D, with X in reach of S and D
  private void network(String settings) {
    net =
        TestNetwork.running((node, size) -> new ManualRoutes(), settings)
            .routers("S", "R", "D", "X")
            .link("S", "R", "D", "X", "S");
  }

  private void route(String from, String nextHop, int hops) {
    net.inspect(
        from,
        ManualRoutes.class,
        (table, node) -> table.routes.put(net.id("D"), new Route(net.id(nextHop), hops, hops)));
  }

  private String fateSoon(Datagram datagram) {
    return net.advance(seconds(1)).fate(datagram).how();
  }

  private List<Datagram> sendMany(int count) {
    return IntStream.range(0, count).mapToObj(i -> net.send("S", "D")).toList();
  }

  private List<String> fates(List<Datagram> datagrams) {
    return datagrams.stream().map(datagram -> net.fate(datagram).how()).toList();
  }

  @ParameterizedTest
  @CsvSource({
    // no route at the source, no route at a relay, a failed link at a relay
    "none, no_route, no_route, retry_limit",
    "l3, pending, no_route, retry_limit",
    "l2-l3, pending, no_route, pending",
    "everywhere, pending, pending, pending"
  })
  void eachModeBuffersWhatTheFlowChartSays(
      String mode, String atSource, String atRelay, String onFailure) {
    network("buffering = " + mode);
    assertThat(fateSoon(net.send("S", "D"))).isEqualTo(atSource);

    route("S", "R", 2);
    assertThat(fateSoon(net.send("S", "D"))).isEqualTo(atRelay);

    route("R", "D", 1);
    net.cut("R", "D");
    assertThat(fateSoon(net.send("S", "D"))).isEqualTo(onFailure);
  }

  @Test
  void aNewRouteReleasesTheBacklogInOrderAWindowAtATime() {
    network("buffering = l3, buffer.release-window = 3");
    List<Datagram> datagrams = sendMany(8);
    route("S", "D", 1);
    net.link("S", "D").advance(seconds(1));

    List<Sent<Datagram>> sent = net.sent("S", Datagram.class);
    assertThat(sent).extracting(Sent::packet).isEqualTo(datagrams);
    assertThat(
            sent.stream()
                .collect(Collectors.groupingBy(Sent::time, TreeMap::new, Collectors.counting()))
                .values())
        .containsExactly(3L, 3L, 2L);
    assertThat(fates(datagrams)).containsOnly("delivered");
  }

  @Test
  void aFailedDatagramWaitsUntilItsRouteChanges() {
    network("buffering = l2-l3");
    route("S", "R", 2);
    route("X", "D", 1);
    Datagram datagram = net.cut("S", "R").send("S", "D");

    net.expectNone("S", Datagram.class, any -> true, seconds(60));
    route("S", "X", 2);

    assertThat(net.expectDelivery(datagram, millis(20)).hops()).isEqualTo(2);
  }

  @Test
  void retryAfterTriesTheSameRouteAgain() {
    network("buffering = l2-l3, buffer.retry-after = 2s");
    route("S", "D", 1);
    Datagram datagram = net.send("S", "D");
    net.advance(seconds(1)).link("S", "D");

    assertThat(net.expectDelivery(datagram, seconds(2)).time())
        .isEqualTo(seconds(2) + 2 * TestNetwork.HOP_DELAY);
  }

  @Test
  void holdOffDelaysAReleaseByNoMoreThanItself() {
    network("buffering = l3, buffer.hold-off = 500ms");
    Datagram datagram = net.link("S", "D").send("S", "D");
    route("S", "D", 1);

    assertThat(net.expectDelivery(datagram, seconds(1)).time())
        .isEqualTo(millis(500) + TestNetwork.HOP_DELAY);
  }

  @ParameterizedTest
  @CsvSource({"drop-oldest, buffer_full, pending", "drop-newest, pending, buffer_full"})
  void aFullBufferDropsOneEnd(String overflow, String first, String last) {
    network("buffering = l3, buffer { size = 2, overflow = %s }".formatted(overflow));

    assertThat(fates(sendMany(3))).containsExactly(first, "pending", last);
  }

  @Test
  void aDatagramIsDroppedWhenItReachesTheAgeLimit() {
    network("buffering = l3, buffer.max-age = 5s");
    Datagram old = net.send("S", "D");
    Datagram young = net.advance(seconds(2)).send("S", "X");
    net.advance(seconds(4));

    assertThat(net.fate(old)).isEqualTo(new Fate("buffer_expired", "S", seconds(5), 0));
    assertThat(net.fate(young).isPending()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"keep, delivered", "drop, router_off"})
  void aRouterThatIsOffKeepsOrDropsItsBuffer(String whileOff, String fate) {
    network("buffering = l3, buffer.while-off = " + whileOff);
    Datagram datagram = net.send("S", "D");
    net.switchOff("S").advance(seconds(60));
    route("S", "D", 1);
    net.link("S", "D").switchOn("S");

    assertThat(fateSoon(datagram)).isEqualTo(fate);
  }

  @Test
  void aRoutingLoopEndsAtTheTimeToLive() {
    network("buffering = everywhere");
    route("S", "R", 2);
    route("R", "S", 2);
    Datagram datagram = net.send("S", "D");

    assertThat(net.advance(seconds(1)).fate(datagram))
        .isEqualTo(new Fate("ttl_expired", "S", millis(64), 64));
  }

  /**
   * Figure 5: God with buffering is no upper bound. At t1 the link 3-4 breaks; at t2 it is back,
   * but 1 has left. Only a datagram that a slower protocol had carried on to 3 arrives.
   */
  @ParameterizedTest
  @CsvSource({
    "olsrv2, everywhere, delivered",
    "olsrv2, l2-l3, no_route",
    "god, l2-l3, pending",
    "god, everywhere, pending"
  })
  void figure5(String protocol, String buffering, String fate) {
    net =
        TestNetwork.running(
                "link-layer-notification = on, protocol = %s, buffering = %s"
                    .formatted(protocol, buffering))
            .routers("1", "2", "3", "4");
    net.link("1", "2", "3", "4").advance(seconds(20));
    net.expectDelivery(net.send("1", "4"), millis(10));

    // A datagram of its own gives 3 the fresher information.
    net.cut("3", "4").send("3", "4");
    Datagram datagram = net.advance(millis(2)).send("1", "4");
    net.advance(seconds(5)).cut("1", "2").link("3", "4").advance(seconds(30));

    assertThat(net.fate(datagram).how()).isEqualTo(fate);
  }
}

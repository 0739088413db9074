package org.hopsim.protocols.aodv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hopsim.api.Time.millis;
import static org.hopsim.api.Time.seconds;
import static org.hopsim.protocols.aodv.Networks.LINK_LAYER;
import static org.hopsim.protocols.aodv.Networks.address;
import static org.hopsim.protocols.aodv.Networks.aodv;
import static org.hopsim.protocols.aodv.Networks.entry;
import static org.hopsim.protocols.aodv.Networks.packets;
import static org.hopsim.protocols.aodv.Networks.usedChain;

import java.util.List;
import org.hopsim.api.Datagram;
import org.hopsim.api.Packet;
import org.hopsim.protocols.wire.rfc3561.RouteError;
import org.hopsim.protocols.wire.rfc3561.RouteError.Unreachable;
import org.hopsim.protocols.wire.rfc3561.RouteReply;
import org.hopsim.protocols.wire.rfc3561.RouteRequest;
import org.hopsim.testkit.Fate;
import org.hopsim.testkit.Sent;
import org.hopsim.testkit.TestNetwork;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** RFC 3561 sections 6.9 to 6.13. */
class MaintenanceTest {
  private static final String REPAIR = LINK_LAYER + "aodv.local-repair = on";

  @Test
  void aBreakIsReportedBackToTheSource() {
    TestNetwork net = usedChain(LINK_LAYER, "A", "B", "C", "D").cut("C", "D");
    Datagram datagram = net.send("A", "D");
    Sent<RouteError> error = net.expect("C", RouteError.class, millis(5));

    assertThat(error.to()).isEqualTo("B");
    assertThat(error.packet().unreachable()).containsExactly(new Unreachable(address(net, "D"), 1));
    assertThat(entry(net.advance(millis(5)), "A", "D")).isEqualTo("- 3 1 invalid");
    assertThat(net.fate(datagram).how()).isEqualTo("retry_limit");
    assertThat(net.sent("A", RouteError.class)).isEmpty();
  }

  @Test
  void severalPrecursorsGetOneBroadcast() {
    TestNetwork net =
        aodv(LINK_LAYER).routers("A", "B", "C", "E").link("A", "B", "C").link("E", "B");
    net.expectDelivery(net.send("A", "C"), seconds(1));
    net.expectDelivery(net.send("E", "C"), seconds(1));
    net.cut("B", "C").send("A", "C");

    assertThat(net.expect("B", RouteError.class, millis(5)).to()).isNull();
    assertThat(entry(net.advance(millis(1)), "E", "C")).endsWith("invalid");
  }

  @Test
  void onlyTheNextHopsErrorCountsAndItNeverLowersTheNumber() {
    TestNetwork net = aodv("").routers("A", "B", "C", "D");
    net.inject("B", "A", new RouteReply(0, 0, 1, address(net, "D"), 9, address(net, "A"), 5000));
    RouteError error = new RouteError(false, List.of(new Unreachable(address(net, "D"), 4)));

    assertThat(entry(net.inject("C", "A", error), "A", "D")).isEqualTo("B 2 9 valid");
    assertThat(entry(net.inject("B", "A", error), "A", "D")).isEqualTo("- 2 10 invalid");
  }

  @Test
  void afterALostErrorTheStaleRouteIsNotTakenBack() {
    TestNetwork net = usedChain(LINK_LAYER, "A", "B", "C", "D");
    net.lose((sent, receiver) -> sent.packet() instanceof RouteError).cut("C", "D").send("A", "D");
    net.advance(millis(10)).send("C", "D");
    net.advance(seconds(1));

    assertThat(entry(net, "B", "D")).isEqualTo("C 2 0 valid");
    assertThat(entry(net, "C", "D")).endsWith("invalid");
  }

  @Test
  void eachDatagramWithNoRouteDrawsAnErrorUpToTenASecond() {
    TestNetwork net = usedChain(LINK_LAYER, "A", "B", "C").cut("B", "C");
    net.lose((sent, receiver) -> sent.packet() instanceof RouteError);
    for (int i = 0; i < 50; i++) {
      net.advance(millis(10)).send("A", "C");
    }
    assertThat(net.sent("B", RouteError.class)).hasSize(10);

    Datagram last = net.lose((sent, receiver) -> false).advance(seconds(1)).send("A", "C");
    assertThat(net.advance(millis(2)).fate(last).how()).isEqualTo("no_route");
    assertThat(entry(net, "A", "C")).endsWith("invalid");
  }

  @Test
  void onlyRoutersOnAnActiveRouteSayHello() {
    TestNetwork net = aodv("aodv.hellos = active").routers("A", "B", "C").link("A", "B", "C");
    net.advance(seconds(5)).send("A", "B");
    RouteReply hello = net.expect("B", RouteReply.class, RouteReply::isHello, seconds(1)).packet();

    assertThat(hello)
        .isEqualTo(new RouteReply(0, 0, 0, address(net, "B"), 0, address(net, "B"), 2000));
    net.advance(seconds(3)).expectNone("B", RouteReply.class, reply -> true, seconds(10));
    assertThat(net.sent("C", Packet.class)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"always", "active"})
  void twoSecondsOfSilenceBreakALink(String hellos) {
    TestNetwork net = usedChain("aodv.hellos = " + hellos, "A", "B", "C");
    for (int i = 0; i < 10; i++) {
      net.expectDelivery(net.advance(millis(500)).send("A", "C"), millis(2));
    }
    long lastHeard = net.expect("C", RouteReply.class, seconds(1)).time() + TestNetwork.HOP_DELAY;
    net.cut("B", "C").send("A", "C");

    assertThat(net.expect("B", RouteError.class, seconds(3)).time())
        .isCloseTo(lastHeard + seconds(2), within(1L));
  }

  @Test
  void aNextHopThatLeavesBeforeItsFirstHelloIsMissedToo() {
    TestNetwork net = usedChain("aodv.hellos = active", "A", "B").cut("A", "B");

    assertThat(entry(net.advance(millis(2001)), "A", "B")).endsWith("invalid");
  }

  // A - B - C - D, and then C - E - D in place of C - D.
  @Test
  void aRepairSavesTheDatagramAndReportsTheLongerRoute() {
    TestNetwork net = aodv(REPAIR).routers("A", "B", "C", "D", "E").link("A", "B", "C", "D");
    net.expectDelivery(net.send("A", "D"), seconds(1));
    net.cut("C", "D").link("C", "E", "D");
    Datagram datagram = net.send("A", "D");
    RouteRequest request = net.expect("C", RouteRequest.class, millis(5)).packet();

    assertThat(List.of(request.timeToLive(), request.destinationSequence())).containsExactly(3, 1);
    assertThat(net.expectDelivery(datagram, millis(10)).hops()).isEqualTo(4);
    assertThat(packets(net, "B", RouteError.class))
        .extracting(RouteError::noDelete)
        .containsExactly(true);
    assertThat(entry(net, "A", "D")).isEqualTo("B 3 0 valid");
  }

  @Test
  void aFailedRepairEndsInAnError() {
    TestNetwork net = usedChain(REPAIR, "A", "B", "C").cut("B", "C");
    Datagram datagram = net.send("A", "C");
    long failure = net.now() + millis(2 + 80 * (3 + 2));

    assertThat(net.expect("B", RouteError.class, seconds(1)).time()).isEqualTo(failure);
    assertThat(net.fate(datagram)).isEqualTo(new Fate("repair_failed", "B", failure, 1));
  }

  @Test
  void aRebootedRouterKeepsQuietUntilNobodyUsesIt() {
    TestNetwork net = usedChain("", "A", "B", "C").switchOff("B").switchOn("B").advance(seconds(1));
    Datagram refused = net.send("A", "C");
    assertThat(net.expect("B", RouteError.class, millis(1)).to()).isNull();
    assertThat(net.fate(refused).how()).isEqualTo("no_route");

    net.advance(millis(1)).send("A", "C");
    Datagram own = net.send("B", "C");
    net.expectNone("B", Packet.class, packet -> true, millis(14_998));
    net.expectDelivery(own, millis(5));
  }

  @ParameterizedTest
  @ValueSource(strings = {"aodv.reboot-wait = off", "while-off.tables = keep"})
  void aRestartedRoutersRequestsAreNotTakenForOldOnes(String setting) {
    TestNetwork net = aodv(setting).routers("A", "B", "C").link("A", "B");
    Datagram lost = net.send("A", "C");
    net.advance(seconds(1)).switchOff("A").switchOn("A").link("B", "C");

    assertThat(net.fate(lost).how()).isEqualTo("router_off");
    net.expectDelivery(net.send("A", "C"), millis(250));
  }
}

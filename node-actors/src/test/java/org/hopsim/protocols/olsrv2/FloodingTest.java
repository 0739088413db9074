package org.hopsim.protocols.olsrv2;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hopsim.api.Time.millis;
import static org.hopsim.api.Time.seconds;
import static org.hopsim.protocols.olsrv2.Networks.olsrv2;
import static org.hopsim.protocols.olsrv2.Networks.rows;

import java.util.List;
import org.hopsim.protocols.common.Adjacency;
import org.hopsim.protocols.nhdp.Hello;
import org.hopsim.protocols.nhdp.LinkReport;
import org.hopsim.protocols.nhdp.LinkStatus;
import org.hopsim.protocols.nhdp.Willingness;
import org.hopsim.protocols.wire.rfc5444.ManetMessage;
import org.hopsim.protocols.wire.rfc5444.ManetPacket;
import org.hopsim.testkit.TestNetwork;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/**
 * RFC 7181 section 14 at router R, which is sent hand-made messages.
 *
 * <pre>
 * selector - R - neighbour       stranger (never heard)       far, x, y (known from TCs)
 * </pre>
 */
class FloodingTest {
  private static final long FORWARD_JITTER = millis(500);

  private final TestNetwork net =
      olsrv2("").routers("R", "selector", "neighbour", "stranger", "far", "x", "y");

  @BeforeEach
  void meetTheNeighbours() {
    hello("selector", true, false);
    hello("neighbour", false, true);
  }

  @Test
  void aTcFromAFloodingSelectorIsForwardedOnceWithinTheJitter() {
    receive("selector", tc(1, 255, 1, "x"));
    receive("selector", tc(1, 255, 1, "x"));

    assertThat(forwarded())
        .singleElement()
        .extracting(Tc::hopLimit, Tc::hopCount)
        .containsExactly(254, 1);
    receive("selector", tc(1, 255, 1, "x"));
    assertThat(forwarded()).hasSize(1);
  }

  @Test
  void aTcFirstReceivedFromAnotherNeighbourIsProcessedButNeverForwarded() {
    receive("neighbour", tc(1, 255, 1, "x"));
    receive("selector", tc(1, 255, 1, "x"));

    assertThat(rows(net, "R", "topology", 2)).containsExactly("far x");
    assertThat(forwarded()).isEmpty();
  }

  @Test
  void aCopyOverAnAsymmetricLinkLeavesNoTrace() {
    receive("stranger", tc(1, 255, 1, "x"));
    assertThat(net.table("R", "topology")).isEmpty();

    receive("selector", tc(1, 255, 1, "x"));
    assertThat(forwarded()).hasSize(1);
  }

  @Test
  void aCopyOnItsLastHopIsProcessedAndDoesNotBlockALaterOne() {
    receive("selector", tc(1, 1, 1, "x"));
    assertThat(rows(net, "R", "topology", 2)).containsExactly("far x");
    assertThat(forwarded()).isEmpty();

    receive("selector", tc(1, 2, 1, "x"));
    assertThat(forwarded()).hasSize(1);
  }

  @Test
  void anOvertakenTcIsForwardedButNotBelieved() {
    receive("selector", tc(0, 255, 0, "y"));
    receive("selector", tc(65_535, 255, 65_535, "x"));

    assertThat(rows(net, "R", "topology", 2)).containsExactly("far y");
    assertThat(forwarded()).hasSize(2);
  }

  @Test
  void waitingTcsShareAPacket() {
    receive("selector", tc(1, 255, 1, "x"), tc(2, 255, 1, "x"));
    receive("selector", tc(3, 255, 1, "x"));

    ManetPacket packet = net.expect("R", ManetPacket.class, FORWARD_JITTER).packet();

    assertThat(packet.messages().subList(0, 3).stream().map(message -> ((Tc) message).sequence()))
        .containsExactly(1, 2, 3);
  }

  @Test
  void afterAnnouncingItsShutdownARouterSendsNothing() {
    TestNetwork leaving =
        Networks.chain(
            olsrv2("", "graceful-shutdown = on, shutdown-notice = 20s"), "A", "R", "B", "C");
    long announced = leaving.now();

    leaving.switchOff("R");
    assertThat(Networks.messages(leaving, "R", ManetMessage.class, announced)).hasSize(1);

    leaving.switchOn("R").advance(seconds(8));
    assertThat(leaving.nextHop("A", "C")).isEqualTo("R");
  }

  private void hello(String from, boolean floodingMpr, boolean routingMpr) {
    LinkReport report =
        new LinkReport(net.id("R"), LinkStatus.SYMMETRIC, 1, 1, floodingMpr, routingMpr);
    receive(
        from,
        new Hello(net.id(from), seconds(60), seconds(20), new Willingness(7, 7), List.of(report)));
  }

  private Tc tc(int sequence, int hopLimit, int ansn, String advertised) {
    Adjacency.Builder links = new Adjacency.Builder();
    links.add(net.id(advertised), 1);
    return new Tc(
        net.id("far"),
        sequence,
        hopLimit,
        new Tc.Content(ansn, true, seconds(15), seconds(5), links.build()));
  }

  private void receive(String from, ManetMessage... messages) {
    net.inject(from, "R", new ManetPacket(List.of(messages)));
  }

  /** Everything forwarded so far, once the longest jitter has passed. */
  private List<Tc> forwarded() {
    net.advance(FORWARD_JITTER);
    return Networks.messages(net, "R", Tc.class, 0).stream()
        .map(Networks.Timed::message)
        .filter(tc -> tc.originator() != net.id("R"))
        .toList();
  }
}

package org.hopsim.protocols.olsrv2;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hopsim.api.Time.millis;
import static org.hopsim.api.Time.seconds;
import static org.hopsim.protocols.olsrv2.Networks.chain;
import static org.hopsim.protocols.olsrv2.Networks.gaps;
import static org.hopsim.protocols.olsrv2.Networks.messages;
import static org.hopsim.protocols.olsrv2.Networks.olsrv2;
import static org.hopsim.protocols.olsrv2.Networks.ownTcs;

import java.util.List;
import java.util.function.Predicate;
import org.hopsim.api.Packet;
import org.hopsim.api.Route;
import org.hopsim.protocols.nhdp.Hello;
import org.hopsim.protocols.nhdp.LinkReport;
import org.hopsim.protocols.nhdp.LinkStatus;
import org.hopsim.protocols.nhdp.Willingness;
import org.hopsim.protocols.olsrv2.Networks.Timed;
import org.hopsim.protocols.wire.rfc5444.ManetPacket;
import org.hopsim.testkit.TestNetwork;
import org.junit.jupiter.api.Test;

/** When HELLOs and TCs are sent, and what is in them. */
class MessageGenerationTest {
  @Test
  void aSettledNetworkSendsAtTheJitteredIntervalsAndOnlyMprsSendTcs() {
    TestNetwork net = chain(olsrv2(""), "A", "B", "C");
    long settled = net.now();

    net.advance(seconds(100));

    assertThat(gaps(messages(net, "B", Hello.class, settled)))
        .allMatch(between(1.5, 2))
        .hasSizeGreaterThan(48);
    assertThat(gaps(ownTcs(net, "B", settled))).allMatch(between(4.5, 5)).hasSizeGreaterThan(18);
    assertThat(messages(net, "A", Tc.class, 0)).isEmpty();
  }

  @Test
  void aNewLinkTriggersAHello() {
    TestNetwork net = olsrv2("").routers("A", "B");
    Networks.nextHello(net, "A");

    net.advance(millis(500)).inject("B", "A", emptyHello(net, "B"));
    long heard = net.now();

    Timed<Hello> answer = Networks.nextHello(net, "A");
    assertThat(answer.time() - heard).isLessThanOrEqualTo(millis(500));
    assertThat(answer.message().reports())
        .extracting(LinkReport::status)
        .containsExactly(LinkStatus.HEARD);
  }

  @Test
  void underConstantChangeTcsComeEarlyButKeepTheirMinimumInterval() {
    assertThat(gaps(ownTcs(flapping(""), "hub", 0)))
        .allMatch(between(0.75, 5))
        .anyMatch(between(0.75, 1.25));
  }

  @Test
  void eachTriggerCanBeSwitchedOff() {
    TestNetwork noHellos = flapping("triggered-hellos = off");
    assertThat(gaps(messages(noHellos, "hub", Hello.class, 0))).allMatch(between(1.5, 2));
    assertThat(gaps(ownTcs(noHellos, "hub", 0))).anyMatch(between(0, 4));

    TestNetwork noTcs = flapping("triggered-tcs = off");
    assertThat(gaps(ownTcs(noTcs, "hub", 0))).isNotEmpty().allMatch(between(4.5, 5));
    assertThat(gaps(messages(noTcs, "hub", Hello.class, 0))).anyMatch(between(0, 1));
  }

  @Test
  void emptyTcsFollowTheLastFullOneForTheHoldTime() {
    TestNetwork net = chain(olsrv2(""), "A", "B", "C");

    net.link("A", "C").advance(seconds(60));

    List<Timed<Tc>> tcs = ownTcs(net, "B", 0);
    List<Timed<Tc>> full =
        tcs.stream().filter(tc -> !tc.message().content().neighbours().isEmpty()).toList();
    long sinceLastFull = tcs.get(tcs.size() - 1).time() - full.get(full.size() - 1).time();
    assertThat(sinceLastFull).isBetween(seconds(15 - 5), seconds(15));
    assertThat(net.table("A", "topology")).isEmpty();
  }

  @Test
  void aLostNeighbourIsReportedAfterItsLinkIsGone() {
    TestNetwork net = chain(olsrv2("link-hold-time = 0s, neighbour-hold-time = 10s"), "A", "B");

    net.cut("A", "B").advance(seconds(6));
    assertThat(Networks.nextHello(net, "A").message().reports())
        .containsExactly(LinkReport.bare(net.id("B"), LinkStatus.LOST_NEIGHBOUR));

    net.advance(seconds(10));
    assertThat(Networks.nextHello(net, "A").message().reports()).isEmpty();
  }

  /** Far, behind leaf 1, can learn of the other leaves only from the hub's TCs. */
  @Test
  void aHubWithHundredsOfNeighboursSplitsItsMessages() {
    int leaves = 300;
    String far = "" + (leaves + 1);
    TestNetwork net =
        olsrv2("mtu = 576B, link-metric.source = signal, tc-hop-limit = 2")
            .routers(leaves + 2)
            .link("1", far);
    for (int leaf = 1; leaf <= leaves; leaf++) {
      net.linkOneWay("0", "" + leaf, -55 - 3 * (leaf % 4)).linkOneWay("" + leaf, "0");
    }

    net.advance(seconds(12));

    assertThat(net.sent("0", ManetPacket.class))
        .allMatch(sent -> Packet.HEADER_BYTES + sent.packet().encode().length <= 576);
    assertThat(ownTcs(net, "0", seconds(6)))
        .isNotEmpty()
        .noneMatch(tc -> tc.message().content().complete());
    for (int leaf = 2; leaf <= leaves; leaf++) {
      assertThat(net.route(far, "" + leaf)).isEqualTo(new Route(1, 3, 1 + 1 + (1 + leaf % 4)));
    }
  }

  /** The hub keeps A and B, while six more leaves come and go. */
  private static TestNetwork flapping(String settings) {
    TestNetwork net =
        olsrv2(settings)
            .routers("hub", "A", "B", "0", "1", "2", "3", "4", "5")
            .link("A", "hub", "B");
    for (int step = 0; step < 30; step++) {
      net.link("hub", "" + step % 6).cut("hub", "" + (step + 5) % 6).advance(seconds(3));
    }
    return net;
  }

  private static ManetPacket emptyHello(TestNetwork net, String from) {
    return new ManetPacket(
        List.of(new Hello(net.id(from), seconds(6), seconds(2), new Willingness(7, 7), List.of())));
  }

  private static Predicate<Long> between(double low, double high) {
    return gap -> gap >= seconds(low) && gap <= seconds(high);
  }
}

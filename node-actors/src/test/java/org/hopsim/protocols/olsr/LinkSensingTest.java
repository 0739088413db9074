package org.hopsim.protocols.olsr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hopsim.api.Time.millis;
import static org.hopsim.api.Time.seconds;
import static org.hopsim.protocols.olsr.Networks.chain;
import static org.hopsim.protocols.olsr.Networks.messages;
import static org.hopsim.protocols.olsr.Networks.nextHello;
import static org.hopsim.protocols.olsr.Networks.olsr;
import static org.hopsim.protocols.olsr.Networks.rows;

import java.util.List;
import java.util.stream.IntStream;
import org.hopsim.api.Datagram;
import org.hopsim.protocols.wire.Ipv4;
import org.hopsim.protocols.wire.Octets;
import org.hopsim.protocols.wire.rfc3626.AddressList;
import org.hopsim.protocols.wire.rfc3626.HelloBody;
import org.hopsim.protocols.wire.rfc3626.LinkBlock;
import org.hopsim.protocols.wire.rfc3626.OlsrMessage;
import org.hopsim.protocols.wire.rfc3626.OlsrPacket;
import org.hopsim.testkit.Sent;
import org.hopsim.testkit.TestNetwork;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** RFC 3626 sections 6 to 8, 13, 14 and 16. */
class LinkSensingTest {
  @Test
  void aLinkThatWorksOneWayIsOnlyHeard() {
    TestNetwork net = olsr("").routers("A", "B").linkOneWay("B", "A").advance(seconds(10));

    assertThat(rows(net, "A", "links", 2)).containsExactly("B heard");
    assertThat(codes(nextHello(net, "A"))).containsExactly(1);
    assertThat(net.route("A", "B")).isNull();
  }

  @Test
  void aSilentNeighbourIsLostAfterSixSecondsAndAdvertisedAsLostForSixMore() {
    TestNetwork net = chain("", "A", "B");
    nextHello(net, "B");
    net.cut("A", "B").advance(seconds(6) - 1);
    assertThat(net.nextHop("A", "B")).isEqualTo("B");

    net.advance(1);
    long lostAt = net.now();
    assertThat(net.route("A", "B")).isNull();
    assertThat(codes(nextHello(net, "A"))).containsExactly(3);
    net.advance(lostAt + seconds(6) - 1 - net.now());
    assertThat(rows(net, "A", "links", 2)).containsExactly("B lost");
    assertThat(net.advance(1).table("A", "links")).isEmpty();
  }

  @Test
  void aNeighboursLossDeletesTheTwoHopTupleAtItsNextHello() {
    TestNetwork net = chain("", "A", "B", "C");
    nextHello(net, "C");
    net.cut("B", "C").advance(seconds(6));
    nextHello(net, "B");

    assertThat(net.table("A", "two-hop")).isEmpty();
    // B's last TC still lists C, but a neighbour's TCs make no routes.
    assertThat(net.route("A", "C")).isNull();
  }

  @Test
  void hellosComeAtTheIntervalLessAJitter() {
    TestNetwork net = olsr("").routers("A").advance(seconds(200));
    List<Long> times = net.sent("A", OlsrPacket.class).stream().map(Sent::time).toList();

    assertThat(IntStream.range(1, times.size()).mapToObj(i -> times.get(i) - times.get(i - 1)))
        .allMatch(gap -> gap >= millis(1500) && gap <= seconds(2))
        .anyMatch(gap -> gap < millis(1550))
        .anyMatch(gap -> gap > millis(1950));
  }

  //   B - X
  //  /   /
  // S - C - Y      and D, which reaches nobody else
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          mpr-coverage = 1 | C
          mpr-coverage = 2 | B C
          willingness.routers = [{ name = D, level = always }] | C D
          willingness.routers = [{ name = C, level = never }] | B
          """)
  void mprsFollowCoverageAndWillingness(String settings, String expected) {
    TestNetwork net = olsr("olsr { " + settings + " }").routers("S", "B", "C", "D", "X", "Y");
    net.link("D", "S", "B", "X", "C", "S").link("C", "Y").advance(seconds(15));

    assertThat(rows(net, "S", "neighbours", 2).stream().filter(row -> row.endsWith("MPR")))
        .map(row -> row.substring(0, 1))
        .containsExactly(expected.split(" ", -1));
  }

  @ParameterizedTest
  @CsvSource({"default, B", "high, C"})
  void theMoreWillingOfTwoEqualRelaysIsTheNextHop(String level, String nextHop) {
    TestNetwork net =
        olsr("olsr.willingness.routers = [{ name = C, level = " + level + " }]")
            .routers("A", "B", "C", "D");
    net.link("A", "B", "D", "C", "A").advance(seconds(20));

    assertThat(net.nextHop("A", "D")).isEqualTo(nextHop);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 14, 22})
  void aLinkCodeThatIsInvalidOrUnknownIsPassedOver(int code) {
    TestNetwork net = olsr("").routers("A", "B");
    LinkBlock block = new LinkBlock(code, AddressList.of(Ipv4.addressOf(0)), Octets.ofNumber(0, 0));
    HelloBody hello = new HelloBody(false, 5, 3, List.of(block));
    net.inject(
        "B",
        "A",
        new OlsrPacket(0, List.of(new OlsrMessage(0x86, Ipv4.addressOf(1), 1, 0, 0, hello))));

    assertThat(rows(net, "A", "links", 2)).containsExactly("B heard");
  }

  @Test
  void aLinkLayerNotificationLosesTheLinkForTheHoldTime() {
    TestNetwork net = olsr("link-layer-notification = on").routers("A", "B", "C");
    net.link("A", "B", "C", "A").advance(seconds(20)).cut("A", "B");
    Datagram failed = net.send("A", "B");
    net.advance(TestNetwork.HOP_DELAY).link("A", "B");

    assertThat(net.fate(failed).isDelivered()).isFalse();
    assertThat(net.nextHop("A", "B")).isEqualTo("C");
    net.advance(seconds(6) - 1);
    assertThat(rows(net, "A", "links", 2)).contains("B lost");
    assertThat(net.advance(seconds(5)).nextHop("A", "B")).isEqualTo("B");
  }

  @Test
  void hysteresisAcceptsALinkAtTheThirdPacketAndDropsItAfterTwoSilences() {
    TestNetwork net = olsr("olsr.hysteresis.enabled = on").routers("A", "B").linkOneWay("B", "A");
    for (String expected : List.of("B pending 0.500", "B pending 0.750", "B heard 0.875")) {
      assertThat(messages(net, "A", HelloBody.class, 0))
          .allMatch(message -> codes((HelloBody) message.body()).isEmpty());
      nextHello(net, "B");
      assertThat(rows(net, "A", "links", 3)).containsExactly(expected);
    }

    net.cut("A", "B").advance(seconds(3));
    assertThat(rows(net, "A", "links", 3)).containsExactly("B heard 0.438");
    net.advance(seconds(2));
    assertThat(rows(net, "A", "links", 3)).containsExactly("B lost 0.219");
  }

  @ParameterizedTest(name = "after {0} s")
  @ValueSource(doubles = {1, 3.5})
  void aLostPacketCountsOnceWhetherAGapOrSilenceShowsIt(double pause) {
    TestNetwork net = olsr("olsr.hysteresis.enabled = on").routers("A", "B");
    OlsrMessage hello =
        new OlsrMessage(0x86, Ipv4.addressOf(1), 1, 0, 0, new HelloBody(false, 5, 3, List.of()));
    net.inject("B", "A", new OlsrPacket(65535, List.of(hello))).advance(seconds(pause));
    net.inject("B", "A", new OlsrPacket(1, List.of(hello)));

    assertThat(net.table("A", "links").get(0).get(2)).isEqualTo("0.625");
  }

  @Test
  void aGracefulShutdownIsKnownAtOnce() {
    TestNetwork net = chain("graceful-shutdown = on", "A", "B").switchOff("B");

    assertThat(net.route("A", "B")).isNull();
  }

  private static List<Integer> codes(HelloBody hello) {
    return hello.blocks().stream().map(LinkBlock::code).toList();
  }
}

package org.hopsim.protocols.aodv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hopsim.api.Time.millis;
import static org.hopsim.api.Time.seconds;
import static org.hopsim.protocols.aodv.Networks.address;
import static org.hopsim.protocols.aodv.Networks.aodv;
import static org.hopsim.protocols.aodv.Networks.entry;
import static org.hopsim.protocols.aodv.Networks.packets;
import static org.hopsim.protocols.aodv.Networks.usedChain;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hopsim.api.BadInputException;
import org.hopsim.api.Datagram;
import org.hopsim.api.Time;
import org.hopsim.protocols.wire.rfc3561.ReplyAck;
import org.hopsim.protocols.wire.rfc3561.RouteReply;
import org.hopsim.protocols.wire.rfc3561.RouteRequest;
import org.hopsim.testkit.Fate;
import org.hopsim.testkit.Sent;
import org.hopsim.testkit.TestNetwork;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** RFC 3561 sections 6.1 to 6.8. */
class DiscoveryTest {
  @Test
  void theRingWidensAndThenBacksOff() {
    TestNetwork net = aodv("").routers("A", "B");
    Datagram datagram = net.send("A", "B");
    net.advance(seconds(30));

    // A ring takes 80 ms x (TTL + 2); the whole network 2.8 s, doubled each time.
    assertThat(net.sent("A", RouteRequest.class))
        .extracting(sent -> sent.time() / Time.MILLISECOND + ":" + sent.packet().timeToLive())
        .containsExactly("0:1", "240:3", "640:5", "1200:7", "1920:35", "4720:35", "10320:35");
    assertThat(packets(net, "A", RouteRequest.class))
        .extracting(RouteRequest::id)
        .containsExactly(1, 2, 3, 4, 5, 6, 7);
    assertThat(net.fate(datagram)).isEqualTo(new Fate("discovery_failed", "A", millis(21_520), 0));
  }

  @Test
  void waitingDatagramsLeaveInOrderAndTheOldestMakesRoom() {
    TestNetwork net = aodv("aodv.buffer-size = 2").routers("A", "B", "C").link("A", "B", "C");
    List<Datagram> datagrams = Stream.generate(() -> net.send("A", "C")).limit(3).toList();
    net.expectDelivery(datagrams.get(2), seconds(1));

    assertThat(net.fate(datagrams.get(0)).how()).isEqualTo("discovery_buffer_full");
    assertThat(packets(net, "A", Datagram.class)).isEqualTo(datagrams.subList(1, 3));
    assertThat(entry(net, "A", "C")).isEqualTo("B 2 0 valid");
    assertThat(entry(net, "C", "A")).isEqualTo("B 2 2 valid");
  }

  @Test
  void aDatagramWaitsNoLongerThanTheBufferTime() {
    TestNetwork net = aodv("aodv.buffer-time = 1s").routers("A", "B");
    Datagram datagram = net.send("A", "B");

    assertThat(net.advance(seconds(2)).fate(datagram))
        .isEqualTo(new Fate("discovery_buffer_expired", "A", seconds(1), 0));
  }

  @Test
  void anUnusedRouteExpiresAndItsLengthStartsTheNextRing() {
    TestNetwork net = usedChain("", "A", "B", "C", "D").advance(seconds(7));
    assertThat(entry(net, "A", "D")).isEqualTo("- 3 1 invalid");

    net.send("A", "D");
    RouteRequest request = net.expect("A", RouteRequest.class, 0).packet();
    assertThat(List.of(request.timeToLive(), request.destinationSequence(), request.flags()))
        .containsExactly(5, 1, 0);
    assertThat(entry(net.advance(seconds(1)), "A", "D")).isEqualTo("B 3 1 valid");
    assertThat(net.advance(seconds(21)).table("A", "routes")).isEmpty();
  }

  @Test
  void trafficKeepsBothDirectionsAlive() {
    TestNetwork net = usedChain("", "A", "B", "C");
    for (int i = 0; i < 10; i++) {
      net.expectDelivery(net.advance(seconds(2)).send("A", "C"), millis(2));
    }
    net.expectDelivery(net.send("C", "A"), millis(2));
  }

  // A - B - C - D, and then E - B.
  @ParameterizedTest
  @CsvSource({"off, off, 0, false", "on, off, 0, true", "off, on, 1, true"})
  void aRouterOnTheWayAnswersUnlessOnlyTheDestinationMay(
      String gratuitous, String destinationOnly, int newAnswersByD, boolean knowsWayBack) {
    TestNetwork net =
        aodv("aodv { gratuitous-replies = %s, destination-only = %s }"
                .formatted(gratuitous, destinationOnly))
            .routers("A", "B", "C", "D", "E")
            .link("A", "B", "C", "D");
    net.expectDelivery(net.send("A", "D"), seconds(1));
    net.link("E", "B").expectDelivery(net.send("E", "D"), seconds(1));

    assertThat(net.sent("D", RouteReply.class)).hasSize(1 + newAnswersByD);
    assertThat(entry(net, "E", "D")).isEqualTo("B 3 0 valid");
    assertThat(entry(net, "D", "E").startsWith("C 3")).isEqualTo(knowsWayBack);
  }

  @Test
  void aRouteOlderThanTheOneAskedForIsNoAnswer() {
    TestNetwork net = usedChain("", "A", "B", "C");
    net.inject("A", "B", new RouteRequest(5, 0, 0, 99, address(net, "C"), 7, address(net, "A"), 9));

    assertThat(net.expect("C", RouteReply.class, millis(5)).packet().destinationSequence())
        .isEqualTo(7);
    assertThat(entry(net.advance(millis(5)), "A", "C")).isEqualTo("B 2 7 valid");
  }

  @Test
  void aRequestIsKnownByItsOriginatorAndItsId() {
    TestNetwork net = aodv("").routers("A", "B", "C", "D");
    for (String originator : List.of("A", "C", "A")) {
      net.inject(
          originator,
          "B",
          new RouteRequest(5, 0, 0, 1, address(net, "D"), 0, address(net, originator), 1));
    }

    assertThat(packets(net.advance(millis(1)), "B", RouteRequest.class))
        .containsExactly(
            new RouteRequest(4, 0, 1, 1, address(net, "D"), 0, address(net, "A"), 1),
            new RouteRequest(4, 0, 1, 1, address(net, "D"), 0, address(net, "C"), 1));
  }

  @ParameterizedTest
  @ValueSource(ints = {Integer.MAX_VALUE, -1})
  void theNumberAfterAWrapIsNewer(int last) {
    TestNetwork net = aodv("").routers("A", "B", "C", "D");
    int a = address(net, "A");
    int d = address(net, "D");
    net.inject("B", "A", new RouteReply(0, 0, 1, d, last, a, 5000));
    net.inject("C", "A", new RouteReply(0, 0, 4, d, last + 1, a, 5000));
    net.inject("B", "A", new RouteReply(0, 0, 1, d, last, a, 5000));

    assertThat(entry(net, "A", "D"))
        .isEqualTo("C 5 " + Integer.toUnsignedString(last + 1) + " valid");
  }

  @Test
  void noMoreThanTenRequestsLeaveInASecond() {
    TestNetwork net = aodv("").routers(16);
    IntStream.range(1, 16).forEach(destination -> net.send("0", String.valueOf(destination)));
    List<Sent<RouteRequest>> sent = net.advance(seconds(40)).sent("0", RouteRequest.class);

    assertThat(sent).hasSize(15 * 7);
    for (int i = 10; i < sent.size(); i++) {
      assertThat(sent.get(i).time() - sent.get(i - 10).time()).isGreaterThanOrEqualTo(seconds(1));
    }
  }

  // D hears A, which does not hear D; A - B - C - D works both ways.
  @ParameterizedTest
  @CsvSource({"aodv.reply-acks = on, true", "link-layer-notification = on, true", "'', false"})
  void theBlacklistGetsRoundAOneWayLink(String setting, boolean delivered) {
    TestNetwork net =
        aodv(setting).routers("A", "B", "C", "D").link("A", "B", "C", "D").linkOneWay("A", "D");
    Datagram datagram = net.send("A", "D");

    assertThat(net.advance(seconds(3)).fate(datagram).isDelivered()).isEqualTo(delivered);
  }

  @Test
  void anAcknowledgedNeighbourIsNotBlacklisted() {
    TestNetwork net = usedChain("aodv.reply-acks = on", "A", "B", "C");
    assertThat(net.sent("A", ReplyAck.class)).hasSize(1);

    net.advance(millis(100))
        .inject(
            "A", "B", new RouteRequest(1, 0, 0, 99, address(net, "B"), 0, address(net, "A"), 9));
    assertThat(packets(net, "B", RouteReply.class))
        .extracting(RouteReply::destination)
        .contains(address(net, "B"));
  }

  @ParameterizedTest
  @CsvSource({
    "buffering = l3, set buffering = none",
    "aodv.delete-period = 1s, at least active-route-timeout (3s)",
    "'aodv { hellos = always, hello-interval = 2s }', hello-interval (4s)"
  })
  void settingsThatCannotWorkAreRefused(String setting, String advice) {
    assertThatThrownBy(() -> aodv(setting))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(advice);
  }
}

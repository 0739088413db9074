package org.hopsim.protocols.olsr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hopsim.api.Time.millis;
import static org.hopsim.api.Time.seconds;
import static org.hopsim.protocols.olsr.Networks.SETTLING_TIME;
import static org.hopsim.protocols.olsr.Networks.chain;
import static org.hopsim.protocols.olsr.Networks.hasOwn;
import static org.hopsim.protocols.olsr.Networks.messages;
import static org.hopsim.protocols.olsr.Networks.nextHello;
import static org.hopsim.protocols.olsr.Networks.olsr;
import static org.hopsim.protocols.olsr.Networks.rows;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.hopsim.api.Packet;
import org.hopsim.api.Route;
import org.hopsim.protocols.wire.Ipv4;
import org.hopsim.protocols.wire.Octets;
import org.hopsim.protocols.wire.rfc3626.AddressList;
import org.hopsim.protocols.wire.rfc3626.HelloBody;
import org.hopsim.protocols.wire.rfc3626.OlsrMessage;
import org.hopsim.protocols.wire.rfc3626.OlsrPacket;
import org.hopsim.protocols.wire.rfc3626.TcBody;
import org.hopsim.protocols.wire.rfc3626.UnknownBody;
import org.hopsim.testkit.TestNetwork;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** RFC 3626 sections 3.4, 3.5, 9, 15 and 19. */
class FloodingTest {
  @Test
  void onlyMprsSendAndForwardTcsAndEachOnlyOnce() {
    TestNetwork net = chain("", "A", "B", "C", "D", "E").advance(seconds(60));

    assertThat(net.route("A", "E")).isEqualTo(new Route(net.id("B"), 4, 4));
    assertThat(messages(net, "A", TcBody.class, 0)).isEmpty();
    assertThat(messages(net, "C", TcBody.class, 0))
        .doesNotHaveDuplicates()
        .anyMatch(tc -> tc.hopCount() == 1)
        .allMatch(tc -> tc.hopCount() <= 1 && tc.timeToLive() == 255 - tc.hopCount());
    assertThat(net.sent("C", OlsrPacket.class))
        .anyMatch(
            sent -> hasOwn(sent.packet(), HelloBody.class) && sent.packet().messages().size() > 1);
  }

  @ParameterizedTest
  @CsvSource({"2, 1", "1, 0"})
  void anUnknownMessageIsForwardedOnceWhileItsTimeToLiveLasts(int timeToLive, int copies) {
    TestNetwork net = chain("", "A", "B", "C");
    OlsrMessage unknown =
        new OlsrMessage(
            0x86,
            Ipv4.addressOf(0),
            timeToLive,
            0,
            900,
            new UnknownBody(201, Octets.ofNumber(7, 4)));
    OlsrPacket packet = new OlsrPacket(0, List.of(unknown));
    net.inject("A", "B", packet).inject("C", "B", packet).advance(millis(500));

    assertThat(messages(net, "B", UnknownBody.class, 0))
        .isEqualTo(Collections.nCopies(copies, unknown.forwarded()));
  }

  @Test
  void ansnsAreComparedAcrossTheWrapAndPartsOfOneAddUp() {
    TestNetwork net = olsr("").routers("A", "B", "O", "X", "Y").link("A", "B").advance(seconds(10));

    assertThat(afterTc(net, "B", 1, 65535, "X")).containsExactly("O X");
    assertThat(afterTc(net, "B", 2, 0, "Y")).containsExactly("O Y");
    assertThat(afterTc(net, "B", 3, 65534, "X")).containsExactly("O Y");
    assertThat(afterTc(net, "X", 4, 1, "B")).as("from no neighbour").containsExactly("O Y");
    assertThat(afterTc(net, "B", 4, 0, "X")).containsExactly("O X", "O Y");
    assertThat(net.advance(seconds(15) - 1).table("A", "topology")).hasSize(2);
    assertThat(net.advance(1).table("A", "topology")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 65530})
  void aRestartedRoutersTcsAreBelievedAtOnce(int first) {
    TestNetwork net =
        olsr("olsr.first-sequence-number = " + first).routers("A", "B", "C", "D", "E");
    net.link("A", "B", "C", "D").advance(seconds(90)).switchOff("C");
    net.cut("C", "D").link("C", "E").switchOn("C").advance(seconds(13));

    assertThat(rows(net, "A", "topology", 2)).contains("C E").doesNotContain("C D");
  }

  @Test
  void emptyTcsGoOnForTheHoldTimeAndThenStop() {
    TestNetwork net = chain("", "A", "B", "C").cut("B", "C").advance(seconds(60));

    assertThat(messages(net, "B", TcBody.class, SETTLING_TIME))
        .filteredOn(tc -> ((TcBody) tc.body()).neighbours().size() == 0)
        .hasSize(3);
    assertThat(messages(net, "B", TcBody.class, SETTLING_TIME + seconds(30))).isEmpty();
  }

  // A - B - C - D, and A has a second neighbour that is also B's.
  @ParameterizedTest
  @CsvSource({"0, 0", "1, 1", "2, 2"})
  void redundancyAddsMprsAndThenAllNeighbours(int redundancy, int advertised) {
    TestNetwork net = olsr("olsr.tc-redundancy = " + redundancy).routers("A", "B", "C", "D", "E");
    net.link("B", "E", "A", "B", "C", "D").advance(SETTLING_TIME);

    assertThat(rows(net, "D", "topology", 1)).filteredOn("A"::equals).hasSize(advertised);
  }

  @Test
  void aFailedSelectorTriggersATcIfAskedFor() {
    TestNetwork net = chain("olsr { triggered-tcs = on, tc-interval = 1000s }", "A", "B", "C");
    nextHello(net, "C");
    net.cut("B", "C");

    net.expectNone("B", OlsrPacket.class, packet -> hasOwn(packet, TcBody.class), seconds(6) - 1);
    net.expect("B", OlsrPacket.class, packet -> hasOwn(packet, TcBody.class), millis(501));
  }

  @Test
  void listsThatExceedTheMtuAreSplit() {
    TestNetwork net = olsr("olsr.mtu = 576B").routers(143);
    IntStream.range(3, 143).forEach(leaf -> net.link("2", String.valueOf(leaf)));
    net.link("0", "1", "2").advance(seconds(12));

    assertThat(net.sent("2", OlsrPacket.class))
        .allMatch(sent -> sent.packet().payloadBytes() + Packet.HEADER_BYTES <= 576);
    assertThat(net.table("0", "routes")).hasSize(142);
  }

  private static List<String> afterTc(
      TestNetwork net, String sender, int sequence, int ansn, String neighbour) {
    TcBody tc = new TcBody(ansn, AddressList.of(Ipv4.addressOf(net.id(neighbour))));
    OlsrMessage message = new OlsrMessage(0xe7, Ipv4.addressOf(net.id("O")), 9, 1, sequence, tc);
    return rows(net.inject(sender, "A", new OlsrPacket(0, List.of(message))), "A", "topology", 2);
  }
}

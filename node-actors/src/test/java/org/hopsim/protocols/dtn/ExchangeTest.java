package org.hopsim.protocols.dtn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hopsim.api.Time.millis;
import static org.hopsim.api.Time.seconds;
import static org.hopsim.protocols.dtn.Networks.meet;
import static org.hopsim.protocols.dtn.Networks.sequencesAt;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hopsim.api.Datagram;
import org.hopsim.api.Packet;
import org.hopsim.testkit.Fate;
import org.hopsim.testkit.Sent;
import org.hopsim.testkit.TestNetwork;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the three protocols share, seen through Epidemic. */
class ExchangeTest {
  private static TestNetwork network(String settings) {
    return Networks.running("epidemic", settings).routers("A", "B", "C", "D");
  }

  private static List<Datagram> send(TestNetwork net, String from, String to, int count) {
    return IntStream.range(0, count).mapToObj(unused -> net.send(from, to)).toList();
  }

  @Test
  void aFerryCarriesADatagramEvenThroughARestart() {
    TestNetwork net = network("");
    Datagram datagram = net.send("A", "C");
    meet(net, "A", "B");
    net.switchOff("B").advance(seconds(100)).switchOn("B");
    assertThat(net.fate(datagram).isPending()).isTrue();
    assertThat(net.link("B", "C").expectDelivery(datagram, millis(1010)).hops()).isEqualTo(2);
  }

  @Test
  void duringAContactAHopTakesAnOfferAnAnswerAndTheDatagram() {
    TestNetwork net = network("").link("A", "B", "C", "D").advance(seconds(2));
    Fate fate = net.expectDelivery(net.send("A", "D"), seconds(1));
    assertThat(fate.time()).isEqualTo(seconds(2) + 3 * 3 * TestNetwork.HOP_DELAY);
  }

  @Test
  void theTtlDoesNotLimitFlooding() {
    TestNetwork net = TestNetwork.running("protocol = epidemic, ttl = 1").routers("A", "B", "C");
    net.link("A", "B", "C");
    assertThat(net.expectDelivery(net.send("A", "C"), seconds(2)).hops()).isEqualTo(2);
  }

  @Test
  void aLongSummaryIsSplitAndTheNeighboursOwnDatagramsGoFirst() {
    TestNetwork net = network("");
    send(net, "A", "C", 400);
    Datagram last = net.send("A", "B");
    meet(net, "A", "B");
    assertThat(sequencesAt(net, "B")).hasSize(400).isSorted();
    assertThat(net.sent("A", Datagram.class))
        .hasSize(401)
        .first()
        .matches(sent -> sent.packet().equals(last));
    assertThat(net.sent("A", Packet.class)).allMatch(sent -> sent.packet().ipBytes() <= 1500);
    assertThat(net.sent("B", DtnMessage.Offer.class)).isEmpty();
    assertThat(
            net.sent("A", Datagram.class).stream()
                .collect(Collectors.groupingBy(Sent::time, Collectors.counting()))
                .values())
        .as("datagrams in the queue at one time")
        .allMatch(count -> count <= 4);
  }

  @Test
  void aRouterAsksOnlyOneOfTwoNeighboursThatOfferTheSame() {
    TestNetwork net = network("").link("A", "B", "D", "C", "A").advance(seconds(2));
    net.expectDelivery(net.send("A", "D"), seconds(1));
    net.advance(seconds(2));
    assertThat(Stream.of("B", "C").flatMap(relay -> net.sent(relay, Datagram.class).stream()))
        .hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"epidemic", "spray-and-wait", "prophet"})
  void lostPacketsAndBrokenContactsLoseNothing(String protocol) {
    for (int seed = 1; seed <= 5; seed++) {
      Random random = new Random(seed);
      TestNetwork net = Networks.running(protocol, "").seed(seed).routers("A", "B");
      List<Datagram> datagrams = send(net, "A", "B", 120);
      net.lose((packet, receiver) -> random.nextDouble() < 0.25);
      for (int contact = 0; contact < 100; contact++) {
        net.link("A", "B").advance(millis(random.nextInt(3000)));
        net.cut("A", "B").advance(millis(random.nextInt(4000)));
      }
      assertThat(datagrams).allMatch(datagram -> net.fate(datagram).isDelivered());
    }
  }

  @ParameterizedTest
  @CsvSource({"drop-oldest, 1 2 3", "drop-newest, 0 1 2", "drop-most-forwarded, 0 2 3"})
  void aFullStorageDropsByItsPolicy(String overflow, String left) {
    TestNetwork net = network("storage = 192B, overflow = " + overflow);
    net.send("B", "D");
    meet(net, "A", "B");
    // B has the first already, so A forwards only the second.
    net.send("A", "D");
    meet(net, "A", "B");
    send(net, "A", "D", 2);
    assertThat(sequencesAt(net, "A").stream().map(String::valueOf))
        .containsExactly(left.split(" "));
  }

  @ParameterizedTest
  @ValueSource(strings = {"drop-oldest", "drop-newest", "drop-most-forwarded"})
  void fullRoutersStayWithinTheirLimitAndFallSilent(String overflow) {
    TestNetwork net = network("storage = 640B, overflow = " + overflow);
    List<String> ring = List.of("A", "B", "C");
    ring.forEach(router -> send(net, router, "D", 10));
    net.link("A", "B", "C", "A");
    for (int step = 0; step < 1500; step++) {
      net.advance(millis(2));
      assertThat(ring).allMatch(router -> sequencesAt(net, router).size() <= 10);
    }
    net.expectNone(
        "A", Packet.class, packet -> !(packet instanceof DtnMessage.Beacon), seconds(10));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.1})
  void whatAFullRouterRefusedComesWhenItHasRoom(double loss) {
    TestNetwork net = network("storage = 192B, overflow = drop-newest, delivery-acks = on");
    Random random = new Random(1);
    net.lose((sent, receiver) -> random.nextDouble() < loss);
    List<Datagram> all = new ArrayList<>();
    for (String source : List.of("A", "B", "C")) {
      for (int i = 0; i < 3; i++) {
        all.add(net.send(source, "D"));
      }
    }
    net.link("A", "B", "C").advance(seconds(5));
    net.link("C", "D").advance(seconds(20));
    assertThat(all).allMatch(datagram -> net.fate(datagram).isDelivered());
  }

  @Test
  void everyCopyEndsWithTheLifetime() {
    TestNetwork net = network("lifetime = 20s");
    Datagram datagram = net.send("A", "C");
    meet(net, "A", "B");
    assertThat(net.advance(seconds(20) - net.now() - 1).fate(datagram).isPending()).isTrue();
    assertThat(net.advance(1).fate(datagram).how()).isEqualTo("buffer_expired");
  }

  @Test
  void anAckDeletesCopiesAndKeepsThemFromComingBack() {
    TestNetwork net = network("delivery-acks = on");
    net.send("A", "D");
    meet(net, "A", "B");
    meet(net, "A", "C");
    meet(net, "B", "D");
    assertThat(sequencesAt(net, "B")).isEmpty();
    assertThat(sequencesAt(net, "A")).containsExactly(0);
    meet(net, "A", "B");
    meet(net, "A", "C");
    assertThat(List.of("A", "B", "C")).allMatch(router -> sequencesAt(net, router).isEmpty());
    assertThat(net.sent("A", Datagram.class)).hasSize(2);
  }
}

package org.hopsim.protocols.gstar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.hopsim.api.Time.millis;
import static org.hopsim.api.Time.seconds;
import static org.hopsim.protocols.gstar.Networks.gstar;
import static org.hopsim.protocols.gstar.Networks.held;
import static org.hopsim.protocols.gstar.Networks.isData;
import static org.hopsim.protocols.gstar.Networks.send;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hopsim.api.Datagram;
import org.hopsim.api.Packet;
import org.hopsim.testkit.Sent;
import org.hopsim.testkit.TestNetwork;
import org.junit.jupiter.api.Test;

class TransportTest {
  @Test
  void exchangeOfFigure35() {
    TestNetwork net = line("chunk-packets = 3", "A", "B", "C");
    AtomicBoolean lost = new AtomicBoolean();
    net.lose((sent, receiver) -> isData(sent, 1) && !lost.getAndSet(true));

    List<Datagram> chunk = send(net, "A", "C", 3);
    net.expect("B", CsyncAck.class, millis(5));
    assertThat(net.table("B", "Bitmaps")).containsExactly(List.of("A", "A", "0", "000"));
    net.expect("B", CsyncAck.class, millis(5));
    assertThat(net.table("B", "Bitmaps")).containsExactly(List.of("A", "A", "0", "101"));
    chunk.forEach(datagram -> net.expectDelivery(datagram, millis(20)));

    assertThat(transport(net, "A"))
        .containsExactly("CSYNC", "DATA 0", "DATA 1", "DATA 2", "CSYNC", "DATA 1", "CSYNC");
    assertThat(transport(net, "B"))
        .containsExactly(
            "ACK {}",
            "ACK {0, 2}",
            "ACK {0, 1, 2}",
            "CSYNC",
            "DATA 0",
            "DATA 1",
            "DATA 2",
            "CSYNC");
  }

  @Test
  void anUnansweredCsyncIsRepeatedAfterFiveSeconds() {
    TestNetwork net = line("chunk-packets = 1", "A", "B");
    net.lose((sent, receiver) -> sent.packet() instanceof CsyncAck);
    long first = net.now();
    net.send("A", "B");

    assertThat(net.expect("A", Csync.class, seconds(6)).time()).isEqualTo(first + seconds(5));
  }

  @Test
  void aLostLastAckCausesNoResending() {
    TestNetwork net = line("chunk-packets = 1", "A", "B", "C");
    AtomicBoolean lost = new AtomicBoolean();
    net.lose(
        (sent, receiver) ->
            sent.packet() instanceof CsyncAck ack && ack.isComplete() && !lost.getAndSet(true));

    net.expectDelivery(net.send("A", "C"), millis(20));
    net.advance(seconds(6));

    assertThat(transport(net, "A")).containsExactly("CSYNC", "DATA 0", "CSYNC", "CSYNC");
    assertThat(held(net, "A")).isEmpty();
  }

  @Test
  void aChunkThatIsNotFullLeavesAtTheFlushTime() {
    TestNetwork net = line("flush-time = 300ms", "A", "B");
    long first = net.send("A", "B").createdAt();
    net.advance(millis(200)).send("A", "B");

    Sent<Csync> offer = net.expect("A", Csync.class, seconds(1));

    assertThat(offer.time()).isEqualTo(first + millis(300));
    assertThat(offer.packet().packets()).isEqualTo(2);
  }

  @Test
  void receiptsPaceAChunk() {
    TestNetwork net = line("chunk-packets = 100, send-window = 4", "A", "B");
    net.expectDelivery(send(net, "A", "B", 100).get(99), millis(50));

    assertThat(
            net.sent("A", Datagram.class).stream()
                .collect(Collectors.groupingBy(Sent::time, Collectors.counting()))
                .values())
        .containsOnly(4L);
  }

  /** B passes the chunk to C, whose link to D then fails, so that it has to go back through B. */
  @Test
  void aChunkThatComesBackIsTakenAgain() {
    TestNetwork net = gstar("pushing = off").routers("A", "B", "C", "D", "E", "F");
    net.link("A", "B", "C", "D").link("B", "E", "F", "D").advance(seconds(10)).cut("C", "D");

    assertThat(net.expectDelivery(net.send("A", "D"), seconds(20)).hops())
        .isGreaterThanOrEqualTo(6);
  }

  @Test
  void backPressureFillsThePathAndThenTheSourceDrops() {
    TestNetwork net = line("chunk-packets = 5, storage = 640B", "A", "B", "C", "D");
    net.advance(seconds(10)).cut("C", "D").advance(seconds(10));

    List<Datagram> all = new ArrayList<>();
    for (int chunk = 0; chunk < 8; chunk++) {
      all.addAll(send(net, "A", "D", 5));
      net.advance(millis(50));
    }
    Stream.of("A", "B", "C").forEach(router -> assertThat(held(net, router)).hasSize(10));
    net.link("C", "D").advance(seconds(2));

    assertThat(all.subList(0, 30)).allMatch(datagram -> net.fate(datagram).isDelivered());
    assertThat(all.subList(30, 40))
        .map(net::fate)
        .allMatch(fate -> fate.how().equals("buffer_full") && "A".equals(fate.at()));
  }

  /** B and C each fill up with chunks for the other's side before they meet. */
  @Test
  void twoRoutersFullOfChunksForEachOtherGiveUpOne() {
    TestNetwork net = gstar("chunk-packets = 5, storage = 960B").routers("A", "B", "C", "D");
    List<Datagram> all = new ArrayList<>(send(net, "B", "D", 15));
    all.addAll(send(net, "C", "A", 15));

    net.link("A", "B", "C", "D").advance(seconds(30));

    assertThat(
            all.stream()
                .collect(Collectors.groupingBy(one -> net.fate(one).how(), Collectors.counting())))
        .containsOnly(entry("delivered", 25L), entry("buffer_full", 5L));
  }

  @Test
  void saturatingTrafficInBothDirectionsKeepsMoving() {
    TestNetwork net = line("chunk-packets = 2, storage = 384B", "A", "B", "C", "D", "E");
    for (int step = 0; step < 200; step++) {
      send(net, "A", "E", 2);
      send(net, "E", "A", 2);
      net.advance(millis(1));
    }
    net.advance(seconds(1));

    Stream.of("A", "B", "C", "D", "E").forEach(router -> assertThat(held(net, router)).isEmpty());
  }

  private static TestNetwork line(String keys, String... routers) {
    return gstar(keys).routers(routers).link(routers).advance(seconds(10));
  }

  private static List<String> transport(TestNetwork net, String router) {
    List<String> words = new ArrayList<>();
    for (Sent<Packet> sent : net.sent(router, Packet.class)) {
      if (sent.packet() instanceof Csync) {
        words.add("CSYNC");
      } else if (sent.packet() instanceof CsyncAck ack) {
        words.add("ACK " + ack.bitmap());
      } else if (sent.packet() instanceof Datagram data
          && data.header() instanceof DataHeader header) {
        words.add("DATA " + header.index());
      }
    }
    return words;
  }
}

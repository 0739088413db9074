package org.hopsim.protocols.gstar;

import java.util.List;
import java.util.stream.IntStream;
import org.hopsim.api.Datagram;
import org.hopsim.api.Packet;
import org.hopsim.api.Protocol;
import org.hopsim.testkit.Sent;
import org.hopsim.testkit.TestNetwork;

final class Networks {
  static final long FAST = 54_000_000;
  static final long SLOW = 6_000_000;

  /** Of each datagram that the test network makes. */
  static final int PAYLOAD_BYTES = 64;

  private Networks() {}

  static TestNetwork.Builder gstar(String keys) {
    return TestNetwork.running("protocol = gstar, gstar { " + keys + " }");
  }

  static List<Datagram> send(TestNetwork net, String from, String to, int count) {
    return IntStream.range(0, count).mapToObj(i -> net.send(from, to)).toList();
  }

  static List<Datagram> held(TestNetwork net, String router) {
    return net.inspect(router, Protocol.class, (protocol, node) -> protocol.held());
  }

  static List<String> row(TestNetwork net, String router, String table, String first) {
    return net.table(router, table).stream()
        .filter(row -> row.get(0).equals(first))
        .findFirst()
        .orElse(List.of());
  }

  static boolean isData(Sent<Packet> sent, int index) {
    return sent.packet() instanceof Datagram datagram
        && datagram.header() instanceof DataHeader header
        && header.index() == index;
  }
}

package org.hopsim.protocols.olsr;

import static org.hopsim.api.Time.seconds;

import java.util.List;
import org.hopsim.api.Reception;
import org.hopsim.channel.radio.Propagation;
import org.hopsim.channel.radio.RadioSettings;
import org.hopsim.protocols.wire.rfc3626.HelloBody;
import org.hopsim.protocols.wire.rfc3626.MessageBody;
import org.hopsim.protocols.wire.rfc3626.OlsrMessage;
import org.hopsim.protocols.wire.rfc3626.OlsrPacket;
import org.hopsim.testkit.TestNetwork;

/** OLSR test networks, and the messages sent in them. */
final class Networks {
  /** Long enough for every tuple of an earlier state to expire, and new TCs to spread. */
  static final long SETTLING_TIME = seconds(30);

  static final Propagation RADIO = RadioSettings.with("").propagation();

  private Networks() {}

  /** Takes more of the {@code routing} section. */
  static TestNetwork.Builder olsr(String routing) {
    return TestNetwork.running("protocol = olsr\n" + routing);
  }

  /** Routers in a row, after they have settled. */
  static TestNetwork chain(String routing, String... routers) {
    return olsr(routing).routers(routers).link(routers).advance(SETTLING_TIME);
  }

  /** Gives a link the strength that it has over this distance, or cuts it beyond the range. */
  static void apart(TestNetwork net, String one, String other, double metres) {
    if (metres > RADIO.range()) {
      net.cut(one, other);
    } else {
      double dbm = new Reception(0, RADIO.wattsAt(metres), 1, 1, 0).signalDbm();
      net.linkOneWay(one, other, dbm).linkOneWay(other, one, dbm);
    }
  }

  static List<OlsrMessage> messages(
      TestNetwork net, String from, Class<? extends MessageBody> type, long since) {
    return net.sent(from, OlsrPacket.class).stream()
        .filter(sent -> sent.time() >= since)
        .flatMap(sent -> sent.packet().messages().stream())
        .filter(message -> type.isInstance(message.body()))
        .toList();
  }

  static boolean hasOwn(OlsrPacket packet, Class<? extends MessageBody> type) {
    return packet.messages().stream()
        .anyMatch(message -> message.hopCount() == 0 && type.isInstance(message.body()));
  }

  /** Advances until the router's next HELLO has reached its neighbours, and returns it. */
  static HelloBody nextHello(TestNetwork net, String from) {
    long since =
        net.expect(from, OlsrPacket.class, packet -> hasOwn(packet, HelloBody.class), seconds(2))
            .time();
    net.advance(TestNetwork.HOP_DELAY);
    return (HelloBody) messages(net, from, HelloBody.class, since).get(0).body();
  }

  /** The first so many cells of each row of a table, joined by spaces. */
  static List<String> rows(TestNetwork net, String router, String table, int cells) {
    return net.table(router, table).stream()
        .map(row -> String.join(" ", row.subList(0, cells)))
        .toList();
  }
}

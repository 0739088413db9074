package org.hopsim.protocols.olsrv2;

import static org.hopsim.api.Time.seconds;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hopsim.protocols.nhdp.Hello;
import org.hopsim.protocols.wire.rfc5444.ManetPacket;
import org.hopsim.testkit.Sent;
import org.hopsim.testkit.TestNetwork;

/** OLSRv2 test networks, and the messages sent in them. */
final class Networks {
  /** Long enough for every tuple of an earlier state to expire, and new TCs to spread. */
  static final long SETTLING_TIME = seconds(30);

  /** A message, and when it was handed to the radio. */
  record Timed<M>(long time, M message) {}

  private Networks() {}

  /** Takes the inside of {@code routing.olsrv2}. */
  static TestNetwork.Builder olsrv2(String settings) {
    return olsrv2(settings, "");
  }

  static TestNetwork.Builder olsrv2(String settings, String routing) {
    return TestNetwork.running("protocol = olsrv2\nolsrv2 { " + settings + " }\n" + routing);
  }

  /** Routers in a row, after they have settled. */
  static TestNetwork chain(TestNetwork.Builder builder, String... routers) {
    return builder.routers(routers).link(routers).advance(SETTLING_TIME);
  }

  static <M> List<Timed<M>> messages(TestNetwork net, String from, Class<M> type, long since) {
    return net.sent(from, ManetPacket.class).stream()
        .filter(sent -> sent.time() >= since)
        .flatMap(
            sent -> ofType(sent.packet(), type).map(message -> new Timed<>(sent.time(), message)))
        .toList();
  }

  /** The TCs that a router has generated itself. */
  static List<Timed<Tc>> ownTcs(TestNetwork net, String from, long since) {
    return messages(net, from, Tc.class, since).stream()
        .filter(sent -> sent.message().originator() == net.id(from))
        .toList();
  }

  /** Advances until the router's next HELLO has reached its neighbours. */
  static Timed<Hello> nextHello(TestNetwork net, String from) {
    Sent<ManetPacket> sent =
        net.expect(
            from, ManetPacket.class, packet -> ofType(packet, Hello.class).count() > 0, seconds(2));
    net.advance(TestNetwork.HOP_DELAY);
    return new Timed<>(sent.time(), ofType(sent.packet(), Hello.class).findFirst().orElseThrow());
  }

  /** The first so many cells of each row of a table, joined by spaces. */
  static List<String> rows(TestNetwork net, String router, String table, int cells) {
    return net.table(router, table).stream()
        .map(row -> String.join(" ", row.subList(0, cells)))
        .toList();
  }

  static List<Long> gaps(List<? extends Timed<?>> messages) {
    return IntStream.range(1, messages.size())
        .mapToObj(i -> messages.get(i).time() - messages.get(i - 1).time())
        .toList();
  }

  private static <M> Stream<M> ofType(ManetPacket packet, Class<M> type) {
    return packet.messages().stream().filter(type::isInstance).map(type::cast);
  }
}

package org.hopsim.protocols.aodv;

import static org.hopsim.api.Time.seconds;

import java.util.List;
import org.hopsim.api.Packet;
import org.hopsim.protocols.wire.Ipv4;
import org.hopsim.testkit.Sent;
import org.hopsim.testkit.TestNetwork;

/** AODV test networks. Broadcasts have no jitter, so that times can be worked out. */
final class Networks {
  static final String LINK_LAYER = "link-layer-notification = on\n";

  private Networks() {}

  /** Takes more of the {@code routing} section. */
  static TestNetwork.Builder aodv(String routing) {
    return TestNetwork.running(
        "protocol = aodv, aodv { hellos = off, max-jitter = 0s }\n" + routing);
  }

  /** Routers in a row, of which the first has just reached the last. */
  static TestNetwork usedChain(String routing, String... routers) {
    TestNetwork net = aodv(routing).routers(routers).link(routers);
    net.expectDelivery(net.send(routers[0], routers[routers.length - 1]), seconds(2));
    return net;
  }

  static int address(TestNetwork net, String router) {
    return Ipv4.addressOf(net.id(router));
  }

  /** Next hop, hops, sequence number and state; empty if there is no entry. */
  static String entry(TestNetwork net, String router, String destination) {
    return net.table(router, "routes").stream()
        .filter(row -> row.get(0).equals(destination))
        .map(row -> String.join(" ", row.subList(1, 5)))
        .findFirst()
        .orElse("");
  }

  static <P extends Packet> List<P> packets(TestNetwork net, String router, Class<P> type) {
    return net.sent(router, type).stream().map(Sent::packet).toList();
  }
}

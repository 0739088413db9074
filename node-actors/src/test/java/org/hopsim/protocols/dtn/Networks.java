package org.hopsim.protocols.dtn;

import java.util.List;
import org.hopsim.api.Datagram;
import org.hopsim.api.Protocol;
import org.hopsim.api.Time;
import org.hopsim.testkit.TestNetwork;

/** Test networks of store-carry-forward routers, which find each other by beacons. */
public final class Networks {
  private Networks() {}

  public static TestNetwork.Builder running(String protocol, String settings) {
    return TestNetwork.running("protocol = %s, %s { %s }".formatted(protocol, protocol, settings));
  }

  /** A contact, and then time for both to notice that it is over. */
  public static void meet(TestNetwork net, String one, String other) {
    net.link(one, other).advance(Time.seconds(3)).cut(one, other).advance(Time.seconds(4));
  }

  public static List<Datagram> heldAt(TestNetwork net, String router) {
    return net.inspect(router, Protocol.class, (protocol, node) -> protocol.held());
  }

  public static List<Integer> sequencesAt(TestNetwork net, String router) {
    return heldAt(net, router).stream().map(Datagram::sequence).toList();
  }
}

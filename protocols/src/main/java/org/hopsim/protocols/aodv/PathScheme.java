package org.hopsim.protocols.aodv;

import java.util.List;
import org.hopsim.api.Datagram;
import org.hopsim.api.Node;
import org.hopsim.api.Packet;
import org.hopsim.api.Qos;
import org.hopsim.api.Reception;
import org.hopsim.api.Table;
import org.hopsim.protocols.wire.rfc3561.QosExtension;
import org.hopsim.protocols.wire.rfc3561.RouteReply;
import org.jspecify.annotations.Nullable;

/** The points at which QoS AODV departs from AODV. The methods here are AODV's: one path each. */
class PathScheme {
  RouteEntry newEntry(int destination) {
    return new RouteEntry(destination);
  }

  /** Whether later copies of a request are taken as further ways back. */
  boolean keepsSeveralPaths() {
    return false;
  }

  void measure(Node node, Packet packet, Reception reception) {}

  /** Asked once about each datagram that arrives on its way elsewhere. */
  boolean hasLooped(Node node, Datagram datagram) {
    return false;
  }

  /** Points a valid route at the path for a datagram. */
  void chooseForDatagram(RouteEntry route, @Nullable Qos qos) {}

  /** Points a valid route at the path along which to send a RREP. */
  void chooseForReply(RouteEntry route) {}

  /** The extensions of a RREQ that a datagram causes. */
  List<QosExtension> ask(@Nullable Qos qos) {
    return List.of();
  }

  /**
   * Points a route at the path that a RREP is to tell of, and returns that RREP's extensions.
   *
   * @param route null at the destination itself
   * @param received the extensions of the message that is answered or passed on
   */
  List<QosExtension> offer(@Nullable RouteEntry route, List<QosExtension> received) {
    return List.of();
  }

  /** A route has just been offered the path of this reply. */
  void learn(RouteEntry route, int sender, RouteReply reply) {}

  void forget() {}

  List<Table> tables(Node node, List<RouteEntry> routes) {
    return List.of();
  }
}

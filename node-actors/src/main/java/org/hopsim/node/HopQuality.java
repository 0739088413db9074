package org.hopsim.node;

import org.hopsim.api.Datagram;
import org.hopsim.api.Node;
import org.hopsim.api.PathQuality;
import org.hopsim.api.Qos;
import org.hopsim.api.Reception;
import org.hopsim.api.Time;
import org.hopsim.channel.link.Link;
import org.hopsim.channel.link.LinkPlan;

/** Writes on a datagram what each link did to it, so that no protocol has a say in its verdict. */
final class HopQuality {
  private HopQuality() {}

  /** A hop's bandwidth is the packet's length over the time that it was queued and sent. */
  static Datagram note(Datagram datagram, Reception reception, Node node, LinkPlan links) {
    Qos qos = datagram.qos();
    if (qos == null) {
      return datagram;
    }
    long now = node.now();
    // A long wire is slow, but not narrow.
    Link link = links.between(reception.sender(), node.id());
    long flight = link != null && link.rate().isUpAt(now - 1) ? link.delay() : 0;
    long busy = Math.max(1, now - reception.queuedAt() - flight);
    PathQuality hop =
        new PathQuality(
            Byte.SIZE * datagram.ipBytes() / Time.toSeconds(busy),
            now - datagram.createdAt() - qos.soFar().delay(),
            reception.bitErrorRate());
    return datagram.withQos(new Qos(qos.trafficClass(), qos.limits(), qos.soFar().then(hop)));
  }
}

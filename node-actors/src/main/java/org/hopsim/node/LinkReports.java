package org.hopsim.node;

import java.util.function.Predicate;
import org.hopsim.api.Node;
import org.hopsim.api.Protocol;
import org.hopsim.api.Time;
import org.hopsim.channel.link.Link;
import org.hopsim.channel.link.LinkPlan;
import org.hopsim.channel.link.RateSteps;

/** Tells a protocol when the wires and contacts of its router come and go. */
final class LinkReports {
  private LinkReports() {}

  /** When there is next something to report, or {@link Time#NEVER}. */
  static long nextAfter(LinkPlan links, int router, long time) {
    long next = Time.NEVER;
    for (Link link : links.linksAt(router)) {
      if (links.isReported(link)) {
        next = Math.min(next, link.rate().nextSwitchAfter(time));
      }
    }
    return next;
  }

  /** Reports the links that are up as the router starts. */
  static void reportAll(LinkPlan links, Node node, Protocol protocol) {
    report(links, node, protocol, true, rate -> rate.isUpAt(node.now()));
  }

  /** Reports the changes of this moment: first the links that went down. */
  static void reportChanges(LinkPlan links, Node node, Protocol protocol) {
    long now = node.now();
    report(links, node, protocol, false, rate -> rate.isUpAt(now - 1) && !rate.isUpAt(now));
    report(links, node, protocol, true, rate -> !rate.isUpAt(now - 1) && rate.isUpAt(now));
  }

  private static void report(
      LinkPlan links, Node node, Protocol protocol, boolean up, Predicate<RateSteps> which) {
    for (Link link : links.linksAt(node.id())) {
      if (links.isReported(link) && which.test(link.rate())) {
        protocol.linkChanged(node, link.peerOf(node.id()), up);
      }
    }
  }
}

package org.hopsim.protocols.aodv;

import java.util.List;
import org.hopsim.api.Node;
import org.hopsim.api.Time;
import org.hopsim.protocols.wire.Ipv4;
import org.hopsim.protocols.wire.rfc3561.QosExtension;
import org.hopsim.protocols.wire.rfc3561.ReplyAck;
import org.hopsim.protocols.wire.rfc3561.RouteReply;
import org.hopsim.protocols.wire.rfc3561.RouteRequest;

/** Learns from requests and replies, and answers them or passes them on (sections 6.5 to 6.7). */
final class Responder {
  /** Odd, so keys stay distinct; unmixed, small originators and IDs would share hash codes. */
  private static final long KEY_MIXER = 0x9e3779b97f4a7c15L;

  private static final int MAX_HOP_COUNT = 255;

  private record Offer(
      int destination, int sequence, int hops, long lifetime, List<QosExtension> extensions) {}

  private final AodvFactory settings;
  private final PathScheme scheme;
  private final RouteTable routes;
  private final Speaker speaker;
  private final Neighbours neighbours;
  private final ExpiringSet seenRequests;

  Responder(
      AodvFactory settings,
      RouteTable routes,
      Speaker speaker,
      Neighbours neighbours,
      PathScheme scheme) {
    this.scheme = scheme;
    this.settings = settings;
    this.routes = routes;
    this.speaker = speaker;
    this.neighbours = neighbours;
    seenRequests = new ExpiringSet(settings.search().pathDiscovery());
  }

  void receive(Node node, RouteRequest request, int sender) {
    long now = node.now();
    int originator = Ipv4.routerOf(request.originator());
    long key =
        ((long) originator << Integer.SIZE | Integer.toUnsignedLong(request.id())) * KEY_MIXER;
    if (originator == node.id()) {
      return;
    }
    if (seenRequests.contains(key, now)) {
      if (scheme.keepsSeveralPaths()) {
        receiveCopy(node, request, sender);
      }
      return;
    }
    seenRequests.add(key, now);
    offerWayBack(request, sender, now);

    int destination = Ipv4.routerOf(request.destination());
    if (destination == node.id() && !request.has(RouteRequest.UNKNOWN_SEQUENCE)) {
      speaker.sequence = Sequence32.newest(speaker.sequence, request.destinationSequence());
    }
    RouteEntry back = routes.valid(originator, now);
    if (back == null || speaker.isQuiet(now)) {
      return;
    }
    if (destination == node.id()) {
      scheme.chooseForReply(back);
      answer(node, request, back, back.nextHop);
    } else {
      answerOrPassOn(node, request, sender, back);
    }
  }

  void receive(Node node, RouteReply reply, int sender) {
    long now = node.now();
    if (reply.asksForAck()) {
      node.send(sender, new ReplyAck());
      node.count("rrep_ack_sent");
    }
    int destination = Ipv4.routerOf(reply.destination());
    if (destination == node.id() || reply.hopCount() >= MAX_HOP_COUNT) {
      return;
    }
    boolean fresh =
        routes.offer(
            destination,
            reply.destinationSequence(),
            sender,
            reply.hopCount() + 1,
            now,
            reply.lifetimeMillis() * Time.MILLISECOND);
    RouteEntry ahead = routes.valid(destination, now);
    RouteEntry back = routes.valid(Ipv4.routerOf(reply.originator()), now);
    if (fresh && ahead != null) {
      scheme.learn(ahead, sender, reply);
    }
    // It goes on even if our route was as good already: its originator is still waiting.
    if (fresh && ahead != null && back != null && !speaker.isQuiet(now)) {
      offerRoute(node, ahead, back, reply.extensions(), "rrep_forwarded");
    }
  }

  void clear() {
    seenRequests.clear();
  }

  /** A copy is a further way back. The destination answers along it, while it has room for it. */
  private void receiveCopy(Node node, RouteRequest request, int sender) {
    RouteEntry back = routes.valid(Ipv4.routerOf(request.originator()), node.now());
    if (back == null) {
      return;
    }
    boolean wanted = back.hasRoomFor(sender) && Ipv4.routerOf(request.destination()) == node.id();
    offerWayBack(request, sender, node.now());
    if (wanted && back.leadsThrough(sender) && !speaker.isQuiet(node.now())) {
      answer(node, request, back, sender);
    }
  }

  private void offerWayBack(RouteRequest request, int sender, long now) {
    int hops = request.hopCount() + 1;
    long lifetime =
        2 * (settings.search().netTraversal() - hops * settings.search().nodeTraversal());
    routes.offer(
        Ipv4.routerOf(request.originator()),
        request.originatorSequence(),
        sender,
        hops,
        now,
        lifetime);
  }

  private void answer(Node node, RouteRequest request, RouteEntry back, int nextHop) {
    Offer self =
        new Offer(
            node.id(),
            speaker.sequence,
            0,
            settings.lifetimes().myRoute(),
            scheme.offer(null, request.extensions()));
    send(node, self, back, nextHop);
    node.count("rrep_sent");
  }

  private void answerOrPassOn(Node node, RouteRequest request, int sender, RouteEntry back) {
    RouteEntry ahead = routes.find(Ipv4.routerOf(request.destination()), node.now());
    boolean freshEnough =
        ahead != null
            && ahead.hasSequence
            && (request.has(RouteRequest.UNKNOWN_SEQUENCE)
                || !Sequence32.isNewer(request.destinationSequence(), ahead.sequence));
    if (ahead != null && freshEnough && mayAnswer(request, ahead, sender)) {
      back.addPrecursor(ahead.nextHop);
      offerRoute(node, ahead, back, request.extensions(), "rrep_sent");
      if (request.has(RouteRequest.GRATUITOUS) && back.confirmed) {
        offerRoute(node, back, ahead, request.extensions(), "rrep_gratuitous");
      }
    } else if (request.timeToLive() > 1) {
      RouteRequest next = request.afterHop();
      if (back.sequence == request.originatorSequence()) {
        back.announce(next.hopCount());
      }
      speaker.broadcast(
          node,
          ahead != null && freshEnough ? next.askingFor(ahead.sequence) : next,
          "rreq_forwarded");
    }
  }

  /** A route that leads back through the one who asks is of no use to it. */
  private static boolean mayAnswer(RouteRequest request, RouteEntry route, int sender) {
    return route.confirmed
        && !request.has(RouteRequest.DESTINATION_ONLY)
        && !route.leadsThrough(sender);
  }

  /** Sends a RREP for one of our routes along another. */
  private void offerRoute(
      Node node,
      RouteEntry offered,
      RouteEntry along,
      List<QosExtension> received,
      String counter) {
    List<QosExtension> extensions = scheme.offer(offered, received);
    offered.announce(offered.hops);
    scheme.chooseForReply(along);
    offered.addPrecursor(along.nextHop);
    RouteEntry firstHop = routes.valid(offered.nextHop, node.now());
    if (firstHop != null) {
      firstHop.addPrecursor(along.nextHop);
    }
    Offer offer =
        new Offer(
            offered.destination,
            offered.sequence,
            offered.hops,
            offered.lifetime - node.now(),
            extensions);
    send(node, offer, along, along.nextHop);
    node.count(counter);
  }

  private void send(Node node, Offer offer, RouteEntry along, int nextHop) {
    along.prolong(nextHop, node.now() + settings.lifetimes().activeRoute());
    node.send(
        nextHop,
        new RouteReply(
            settings.replyAcks() ? RouteReply.ACK_REQUIRED : 0,
            0,
            offer.hops(),
            Ipv4.addressOf(offer.destination()),
            offer.sequence(),
            Ipv4.addressOf(along.destination),
            offer.lifetime() / Time.MILLISECOND,
            offer.extensions()));
    if (settings.replyAcks()) {
      neighbours.awaitAck(nextHop, node.now());
    }
  }
}

package org.hopsim.protocols.buffering;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.List;
import org.hopsim.api.ControlPacket;
import org.hopsim.api.Datagram;
import org.hopsim.api.DropReason;
import org.hopsim.api.Node;
import org.hopsim.api.Packet;
import org.hopsim.api.Protocol;
import org.hopsim.api.Reception;
import org.hopsim.api.Route;
import org.hopsim.api.Table;
import org.hopsim.api.TableProtocol;
import org.hopsim.api.Time;

/**
 * The flow chart of RR-7662, figure 1, around any table-driven protocol. Adding or changing a route
 * releases the datagrams for its destination.
 */
final class LinkBuffering implements Protocol {
  private static final List<DropReason> LINK_FAILURES =
      List.of(DropReason.RETRY_LIMIT, DropReason.LINK_LOST, DropReason.LINK_DOWN, DropReason.ARP);

  private final TableProtocol routing;
  private final BufferSettings settings;
  private final LinkBuffer buffer;

  /** Released datagrams that the link layer has not yet reported on. */
  private final LongArrayList released = new LongArrayList();

  private long reviewAt = Time.NEVER;
  private long noReviewBefore;

  LinkBuffering(TableProtocol routing, BufferSettings settings) {
    this.routing = routing;
    this.settings = settings;
    this.buffer = new LinkBuffer(settings);
  }

  TableProtocol routing() {
    return routing;
  }

  @Override
  public void start(Node node) {
    routing.start(node);
    buffer.dropExpired(node);
    routesMayHaveChanged(node);
  }

  @Override
  public void receive(Node node, ControlPacket packet, Reception reception) {
    routing.receive(node, packet, reception);
    routesMayHaveChanged(node);
  }

  @Override
  public void datagramArrived(Node node, Datagram datagram, Reception reception) {
    routing.datagramArrived(node, datagram, reception);
  }

  @Override
  public boolean intercept(Node node, Datagram datagram, Reception reception) {
    return routing.intercept(node, datagram, reception);
  }

  @Override
  public boolean watchesLinks() {
    return routing.watchesLinks();
  }

  @Override
  public void linkChanged(Node node, int neighbour, boolean up) {
    routing.linkChanged(node, neighbour, up);
    routesMayHaveChanged(node);
  }

  @Override
  public void forward(Node node, Datagram datagram) {
    Route route = routing.route(node, datagram.destination());
    if (route == null
        && datagram.source() != node.id()
        && settings.mode() != Buffering.EVERYWHERE) {
      node.drop(datagram, DropReason.NO_ROUTE);
      return;
    }
    Backlog backlog = buffer.backlogFor(datagram.destination());
    if (route != null && (backlog == null || backlog.waiting.isEmpty())) {
      node.send(route.nextHop(), datagram);
    } else {
      // With a route too, it waits its turn behind the older ones that are being released.
      buffer.add(node, datagram, null);
      routesMayHaveChanged(node);
    }
  }

  @Override
  public long nextDeadline() {
    return Math.min(routing.nextDeadline(), Math.min(reviewAt, buffer.nextExpiry()));
  }

  @Override
  public void wake(Node node) {
    if (routing.nextDeadline() <= node.now()) {
      routing.wake(node);
    }
    buffer.dropExpired(node);
    routesMayHaveChanged(node);
  }

  @Override
  public void sent(Node node, int nextHop, Packet packet) {
    if (packet instanceof Datagram datagram) {
      released.rem(datagram.id());
      review(node);
    } else {
      routing.sent(node, nextHop, packet);
      routesMayHaveChanged(node);
    }
  }

  @Override
  public void sendFailed(Node node, int nextHop, Packet packet, DropReason reason) {
    if (!(packet instanceof Datagram datagram)) {
      routing.sendFailed(node, nextHop, packet, reason);
      routesMayHaveChanged(node);
      return;
    }
    released.rem(datagram.id());
    if (LINK_FAILURES.contains(reason) && settings.mode() != Buffering.L3) {
      // If the route has already moved to another neighbour, the datagram need not wait.
      Route route = routing.route(node, datagram.destination());
      buffer.add(node, datagram, route != null && route.nextHop() == nextHop ? route : null);
    } else if (reason.equals(DropReason.LINK_LOST)) {
      forward(node, datagram);
    } else {
      node.drop(datagram, reason);
    }
    review(node);
  }

  @Override
  public void linkFailed(Node node, int neighbour) {
    routing.linkFailed(node, neighbour);
    routesMayHaveChanged(node);
  }

  @Override
  public boolean clearsQueueOnLinkFailure() {
    return routing.clearsQueueOnLinkFailure();
  }

  @Override
  public boolean watchesRetries() {
    return routing.watchesRetries();
  }

  @Override
  public void unicastEnded(Node node, int neighbour, int failedAttempts) {
    routing.unicastEnded(node, neighbour, failedAttempts);
    routesMayHaveChanged(node);
  }

  @Override
  public void announceShutdown(Node node) {
    routing.announceShutdown(node);
    routesMayHaveChanged(node);
  }

  @Override
  public void stop(Node node) {
    routing.stop(node);
    released.clear();
    if (!settings.keptWhileOff()) {
      buffer.dropAll(node, DropReason.ROUTER_OFF);
    }
    // A router that is off has no routes, so whatever it finds on its return is a change.
    buffer.backlogs().forEach(backlog -> backlog.review(null, node.now()));
  }

  @Override
  public void forgetTables() {
    routing.forgetTables();
  }

  @Override
  public List<Datagram> held() {
    return buffer.datagrams();
  }

  @Override
  public List<Table> tables(Node node) {
    List<List<String>> rows =
        buffer.backlogs().stream()
            .map(
                backlog ->
                    List.of(
                        node.nameOf(backlog.destination),
                        String.valueOf(backlog.waiting.size()),
                        String.valueOf(backlog.failed.size())))
            .toList();
    List<Table> tables = new ArrayList<>(routing.tables(node));
    tables.add(new Table("link buffer", List.of("destination", "waiting", "failed"), rows));
    return tables;
  }

  private void routesMayHaveChanged(Node node) {
    if (!buffer.isEmpty() && node.now() < noReviewBefore) {
      reviewAt = noReviewBefore;
    } else {
      review(node);
    }
  }

  private void review(Node node) {
    reviewAt = Time.NEVER;
    if (buffer.isEmpty()) {
      return;
    }
    noReviewBefore = node.now() + settings.holdOff();
    for (Backlog backlog : buffer.backlogs()) {
      if (!backlog.failed.isEmpty()) {
        backlog.review(routing.route(node, backlog.destination), node.now());
        reviewAt = backlog.failed.isEmpty() ? reviewAt : Math.min(reviewAt, backlog.retryAt);
      }
    }
    boolean releasing = true;
    while (releasing && released.size() < settings.releaseWindow()) {
      releasing = releaseOldest(node);
    }
    if (!buffer.isEmpty()) {
      reviewAt = Math.max(noReviewBefore, Math.min(reviewAt, routing.routesStableUntil(node)));
    }
  }

  /** Sends the oldest waiting datagram that has a route, if there is one. */
  private boolean releaseOldest(Node node) {
    Backlog chosen = null;
    Route chosenRoute = null;
    for (Backlog backlog : buffer.backlogs()) {
      boolean older =
          !backlog.waiting.isEmpty()
              && (chosen == null
                  || backlog.waiting.getFirst().ticket() < chosen.waiting.getFirst().ticket());
      Route route = older ? routing.route(node, backlog.destination) : null;
      if (route != null) {
        chosen = backlog;
        chosenRoute = route;
      }
    }
    if (chosen == null || chosenRoute == null) {
      return false;
    }
    Datagram datagram = buffer.removeWaiting(chosen);
    released.add(datagram.id());
    node.sendWithReceipt(chosenRoute.nextHop(), datagram);
    return true;
  }
}

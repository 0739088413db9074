package org.hopsim.protocols.olsr;

import java.util.List;
import org.hopsim.api.ControlPacket;
import org.hopsim.api.Datagram;
import org.hopsim.api.DropReason;
import org.hopsim.api.Node;
import org.hopsim.api.Packet;
import org.hopsim.api.Reception;
import org.hopsim.api.Route;
import org.hopsim.api.Table;
import org.hopsim.api.TableProtocol;
import org.hopsim.api.Time;
import org.hopsim.protocols.common.DuplicateSet;
import org.hopsim.protocols.common.DuplicateSet.Mark;
import org.hopsim.protocols.common.MessageSchedule;
import org.hopsim.protocols.common.Outbox;
import org.hopsim.protocols.common.Sequence16;
import org.hopsim.protocols.wire.Ipv4;
import org.hopsim.protocols.wire.rfc3626.HelloBody;
import org.hopsim.protocols.wire.rfc3626.OlsrMessage;
import org.hopsim.protocols.wire.rfc3626.OlsrPacket;
import org.hopsim.protocols.wire.rfc3626.TcBody;
import org.hopsim.protocols.zone.ZoneSettings;
import org.jspecify.annotations.Nullable;

/** OLSR at one router: it takes in messages, floods them, and sends what is due. */
final class Olsr implements TableProtocol {
  private final int self;
  private final int networkSize;
  private final OlsrFactory settings;
  private final MessageSource source;
  private final MessageSchedule hellos;
  private final MessageSchedule tcs;
  private final Outbox<OlsrMessage> outbox = new Outbox<>();
  private Repositories base;
  private int nextPacket;
  private boolean silent = true;

  /** When to look for failed links, which only triggered TCs need to know of at once. */
  private long linkCheck = Time.NEVER;

  Olsr(int self, int networkSize, OlsrFactory settings) {
    this.self = self;
    this.networkSize = networkSize;
    this.settings = settings;
    source = new MessageSource(self, settings);
    hellos = new MessageSchedule(settings.hello());
    tcs = new MessageSchedule(settings.tc());
    base = new Repositories(self, networkSize, settings);
    nextPacket = settings.firstSequenceNumber();
  }

  @Override
  public void start(Node node) {
    silent = false;
    source.start(node);
    hellos.start(node.now(), settings.hello().periodicJitter(), node.random());
    tcs.start(node.now(), settings.tc().interval(), node.random());
    wake(node);
  }

  /** RFC 3626 section 3.4. */
  @Override
  public void receive(Node node, ControlPacket packet, Reception reception) {
    if (!(packet instanceof OlsrPacket olsr)) {
      return;
    }
    long now = node.now();
    base.links.expire(now);
    if (settings.hysteresis() != null) {
      base.links.packetHeard(reception.sender(), olsr.sequence(), now);
    }
    List<OlsrMessage> messages = olsr.messages();
    long known = knownAmong(messages, now);
    for (int i = 0; i < messages.size(); i++) {
      OlsrMessage message = messages.get(i);
      int originator = Ipv4.routerOf(message.originator());
      if (originator == self || message.timeToLive() == 0) {
        continue;
      }
      if (message.body() instanceof HelloBody) {
        receiveHello(node, olsr.sequence(), message, reception);
      } else if ((i >= Long.SIZE || (known >>> i & 1) == 0)
          && !base.duplicates.has(originator, message.sequence(), Mark.PROCESSED, now)) {
        receiveFlooded(node, message, reception.sender());
      }
    }
    noticeFailures(node);
  }

  /** A bit for each of the first 64 messages that has been processed before. */
  private long knownAmong(List<OlsrMessage> messages, long now) {
    DuplicateSet duplicates = base.duplicates;
    long known = 0;
    for (int i = 0; i < Math.min(messages.size(), Long.SIZE); i++) {
      OlsrMessage message = messages.get(i);
      known |=
          duplicates.count(
                  Ipv4.routerOf(message.originator()), message.sequence(), Mark.PROCESSED, now)
              << i;
    }
    return known;
  }

  private void receiveHello(Node node, int packet, OlsrMessage hello, Reception reception) {
    boolean safe = base.zone == null || base.zone.heard(reception, node.now());
    if (safe || settings.hasBufferZone()) {
      base.links.receive(reception.sender(), packet, hello, safe, node.now());
    } else {
      node.count("hello_discarded");
    }
  }

  /**
   * Sections 3.4.1 and 9.5. With one interface a message is processed and considered for forwarding
   * at the same moment, so one mark serves for both.
   */
  private void receiveFlooded(Node node, OlsrMessage message, int sender) {
    LinkTuple link = base.links.linkTo(sender);
    if (link == null || !link.symmetric) {
      return;
    }
    long now = node.now();
    int originator = Ipv4.routerOf(message.originator());
    base.duplicates.add(originator, message.sequence(), Mark.PROCESSED, now);
    if (message.body() instanceof TcBody tc) {
      base.topology.receive(originator, tc, message.validity(), now);
    }
    if (link.selector && message.timeToLive() > 1 && !silent) {
      long jitter = node.random().nextTime(0, settings.hello().periodicJitter());
      outbox.add(message.forwarded(), now + jitter);
    }
  }

  @Override
  public long nextDeadline() {
    return Math.min(Math.min(hellos.due(), tcs.due()), Math.min(outbox.due(), linkCheck));
  }

  @Override
  public void wake(Node node) {
    long now = node.now();
    base.links.expire(now);
    noticeFailures(node);
    if (hellos.due() <= now) {
      hellos.sent(now, node.random());
      queueOwn(source.hellos(base, now), now);
    }
    if (tcs.due() <= now) {
      tcs.sent(now, node.random());
      queueOwn(source.tcs(base, now), now);
    }
    if (outbox.due() <= now) {
      transmit(node);
    }
  }

  @Override
  public void linkFailed(Node node, int neighbour) {
    base.links.expire(node.now());
    base.links.linkFailed(neighbour, node.now());
    noticeFailures(node);
  }

  @Override
  public boolean clearsQueueOnLinkFailure() {
    return true;
  }

  /** A datagram that was cleared from the queue has never been sent, and gets a new route. */
  @Override
  public void sendFailed(Node node, int nextHop, Packet packet, DropReason reason) {
    if (packet instanceof Datagram datagram && reason.equals(DropReason.LINK_LOST)) {
      node.count("rerouted");
      forward(node, datagram);
    } else {
      TableProtocol.super.sendFailed(node, nextHop, packet, reason);
    }
  }

  @Override
  public boolean watchesRetries() {
    ZoneSettings zone = settings.zone();
    return zone != null && zone.classesByRetries();
  }

  @Override
  public void unicastEnded(Node node, int neighbour, int failedAttempts) {
    base.links.expire(node.now());
    LinkTuple link = base.links.linkTo(neighbour);
    if (link != null && base.zone != null) {
      base.links.setSafe(link, base.zone.retried(neighbour, failedAttempts));
    }
  }

  @Override
  public void announceShutdown(Node node) {
    if (!silent) {
      stop(node);
      base.links.expire(node.now());
      queueOwn(source.farewell(base, node.now()), node.now());
      transmit(node);
    }
  }

  @Override
  public void stop(Node node) {
    silent = true;
    hellos.stop();
    tcs.stop();
    outbox.clear();
    linkCheck = Time.NEVER;
  }

  @Override
  public void forgetTables() {
    base = new Repositories(self, networkSize, settings);
  }

  @Override
  public @Nullable Route route(Node node, int destination) {
    base.links.expire(node.now());
    return base.routes().route(destination, node.now());
  }

  @Override
  public long routesStableUntil(Node node) {
    base.links.expire(node.now());
    return base.routes().stableUntil(node.now());
  }

  @Override
  public List<Table> tables(Node node) {
    base.links.expire(node.now());
    return OlsrTables.of(node, base, settings);
  }

  /** Section 9.3: losing the link to an MPR selector brings the next TC forward. */
  private void noticeFailures(Node node) {
    if (settings.tc().triggered() && !silent) {
      if (base.links.takeSelectorFailure()) {
        tcs.trigger(node.now(), node.random());
      }
      linkCheck = base.links.nextTimeout();
    }
  }

  private void queueOwn(List<OlsrMessage> messages, long now) {
    messages.forEach(message -> outbox.add(message, now));
  }

  /** Section 3.5: the messages that are waiting out their jitter go along. */
  private void transmit(Node node) {
    for (List<OlsrMessage> messages : outbox.drain(settings.maxMessageBytes(), OlsrMessage::size)) {
      messages.forEach(message -> node.count(counterOf(message)));
      node.broadcast(new OlsrPacket(nextPacket, messages));
      nextPacket = Sequence16.next(nextPacket);
    }
  }

  private static String counterOf(OlsrMessage message) {
    if (message.body() instanceof TcBody) {
      return message.hopCount() == 0 ? "tc_sent" : "tc_forwarded";
    }
    return message.body() instanceof HelloBody ? "hello_sent" : "other_forwarded";
  }
}

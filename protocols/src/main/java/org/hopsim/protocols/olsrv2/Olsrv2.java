package org.hopsim.protocols.olsrv2;

import java.util.List;
import org.hopsim.api.ControlPacket;
import org.hopsim.api.Node;
import org.hopsim.api.Reception;
import org.hopsim.api.Route;
import org.hopsim.api.Table;
import org.hopsim.api.TableProtocol;
import org.hopsim.api.Time;
import org.hopsim.protocols.common.DuplicateSet;
import org.hopsim.protocols.common.DuplicateSet.Mark;
import org.hopsim.protocols.common.Outbox;
import org.hopsim.protocols.nhdp.Hello;
import org.hopsim.protocols.nhdp.Link;
import org.hopsim.protocols.wire.rfc5444.ManetMessage;
import org.hopsim.protocols.wire.rfc5444.ManetPacket;
import org.jspecify.annotations.Nullable;

/** OLSRv2 at one router: it takes in messages, floods TCs, and sends what is due. */
final class Olsrv2 implements TableProtocol {
  private static final long NOT_DRAWN = -1;

  private final int self;
  private final int networkSize;
  private final Olsrv2Factory settings;
  private final HelloSource hellos;
  private final TcSource tcs;
  private final Outbox<ManetMessage> outbox = new Outbox<>();
  private InformationBase base;

  private boolean silent = true;
  private long deadline = Time.NEVER;

  /** When the messages forwarded from the packet in hand must leave. */
  private long forwardBy = NOT_DRAWN;

  Olsrv2(int self, int networkSize, Olsrv2Factory settings) {
    this.self = self;
    this.networkSize = networkSize;
    this.settings = settings;
    hellos = new HelloSource(self, settings);
    tcs = new TcSource(self, settings);
    base = new InformationBase(self, networkSize, settings);
  }

  @Override
  public void start(Node node) {
    silent = false;
    base.neighbourhood.sweep(node.now());
    base.topology.sweep(node.now());
    hellos.start(node, base.neighbourhood);
    tcs.start(node);
    act(node);
  }

  @Override
  public void receive(Node node, ControlPacket packet, Reception reception) {
    if (!(packet instanceof ManetPacket manet)) {
      return;
    }
    long now = node.now();
    if (now >= deadline) {
      base.expire(now);
    }
    forwardBy = NOT_DRAWN;
    boolean heardHello = false;
    long known = knownAmong(manet, now);
    for (int i = 0; i < manet.messageCount(); i++) {
      ManetMessage message = manet.message(i);
      if (message instanceof Tc tc) {
        if (i >= Long.SIZE || (known >>> i & 1) == 0) {
          receiveTc(node, tc, reception.sender(), now);
        }
      } else if (message instanceof Hello hello && hello.originator() != self) {
        base.neighbourhood.receive(hello, settings.metric().of(reception), now);
        heardHello = true;
      }
    }
    if (heardHello || now >= deadline) {
      act(node);
    }
  }

  /**
   * A bit for each of the first 64 messages that is a TC with which there is nothing left to do.
   */
  private long knownAmong(ManetPacket packet, long now) {
    DuplicateSet duplicates = base.duplicates;
    long known = 0;
    for (int i = 0; i < Math.min(packet.messageCount(), Long.SIZE); i++) {
      if (packet.message(i) instanceof Tc tc) {
        known |=
            duplicates.count(tc.originator(), tc.sequence(), Mark.CONSIDERED_FOR_FORWARDING, now)
                << i;
      }
    }
    return known;
  }

  /**
   * Section 14. With one interface a message is considered for forwarding only once, so the
   * Received Set does the work of the Forwarded Set too.
   */
  private void receiveTc(Node node, Tc tc, int sender, long now) {
    int originator = tc.originator();
    DuplicateSet duplicates = base.duplicates;
    if (originator == self
        || duplicates.has(originator, tc.sequence(), Mark.CONSIDERED_FOR_FORWARDING, now)) {
      return;
    }
    Link link = base.neighbourhood.linkTo(sender);
    if (link == null || !link.isSymmetric()) {
      return; // Section 14.3 demands this for forwarding, and 14.2 allows it for processing.
    }
    if (duplicates.add(originator, tc.sequence(), Mark.PROCESSED, now)) {
      base.topology.receive(originator, tc.content(), now);
      deadline = Math.min(deadline, base.topology.nextTimeout());
    }
    if (tc.mayBeForwarded()) {
      duplicates.add(originator, tc.sequence(), Mark.CONSIDERED_FOR_FORWARDING, now);
      if (link.isFloodingSelector() && !silent) {
        queueForwarded(node, tc.forwarded());
      }
    }
  }

  /** RFC 5148 section 5.3: one jitter for all the messages of a packet. */
  private void queueForwarded(Node node, Tc tc) {
    if (forwardBy == NOT_DRAWN) {
      forwardBy = node.now() + node.random().nextTime(0, settings.flooding().forwardJitter());
      deadline = Math.min(deadline, forwardBy);
    }
    outbox.add(tc, forwardBy);
  }

  @Override
  public long nextDeadline() {
    return deadline;
  }

  @Override
  public void wake(Node node) {
    base.expire(node.now());
    act(node);
  }

  @Override
  public void linkFailed(Node node, int neighbour) {
    base.expire(node.now());
    base.neighbourhood.linkFailed(neighbour, node.now());
    act(node);
  }

  @Override
  public void announceShutdown(Node node) {
    if (silent) {
      return;
    }
    fallSilent();
    base.expire(node.now());
    queueOwn(hellos.farewell(base.neighbourhood, node.now()), node.now());
    act(node);
  }

  @Override
  public void stop(Node node) {
    fallSilent();
    deadline = Time.NEVER;
  }

  @Override
  public void forgetTables() {
    base = new InformationBase(self, networkSize, settings);
  }

  @Override
  public @Nullable Route route(Node node, int destination) {
    base.expire(node.now());
    return base.routes.route(destination);
  }

  @Override
  public long routesStableUntil(Node node) {
    base.expire(node.now());
    return base.nextTimeout();
  }

  @Override
  public List<Table> tables(Node node) {
    base.expire(node.now());
    return new Olsrv2Tables(node, base).all();
  }

  private void fallSilent() {
    silent = true;
    hellos.stop();
    tcs.stop();
    outbox.clear();
  }

  /** Reacts to changes in the neighbourhood, sends what is due, and sets the next deadline. */
  private void act(Node node) {
    long now = node.now();
    hellos.noticeChanges(node, base.neighbourhood);
    tcs.noticeChanges(node, base.neighbourhood);
    if (hellos.due() <= now) {
      base.neighbourhood.sweep(now);
      queueOwn(hellos.generate(node, base.neighbourhood), now);
    }
    if (tcs.due() <= now) {
      queueOwn(tcs.generate(node), now);
    }
    if (outbox.due() <= now) {
      transmit(node);
    }
    deadline =
        Math.min(Math.min(hellos.due(), tcs.due()), Math.min(outbox.due(), base.nextTimeout()));
  }

  private void queueOwn(List<? extends ManetMessage> messages, long now) {
    for (ManetMessage message : messages) {
      outbox.add(message, now);
    }
  }

  private void transmit(Node node) {
    for (List<ManetMessage> messages :
        outbox.drain(settings.maxMessageBytes(), ManetMessage::size)) {
      for (ManetMessage message : messages) {
        node.count(counterOf(message));
      }
      node.broadcast(new ManetPacket(messages));
    }
  }

  private String counterOf(ManetMessage message) {
    if (message instanceof Tc tc) {
      return tc.originator() == self ? "tc_sent" : "tc_forwarded";
    }
    return "hello_sent";
  }
}

package org.hopsim.protocols.dtn;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import org.hopsim.api.ControlPacket;
import org.hopsim.api.Datagram;
import org.hopsim.api.DropReason;
import org.hopsim.api.Node;
import org.hopsim.api.Packet;
import org.hopsim.api.Protocol;
import org.hopsim.api.Reception;
import org.hopsim.api.Table;
import org.hopsim.api.Time;
import org.hopsim.protocols.dtn.DtnMessage.Ack;
import org.hopsim.protocols.dtn.DtnMessage.Answer;
import org.hopsim.protocols.dtn.DtnMessage.Beacon;
import org.hopsim.protocols.dtn.DtnMessage.Notice;
import org.hopsim.protocols.dtn.DtnMessage.Offer;
import org.hopsim.protocols.dtn.DtnMessage.Summary;
import org.hopsim.protocols.dtn.DtnMessage.Verdict;
import org.hopsim.protocols.wire.Octets;
import org.jspecify.annotations.Nullable;

/**
 * A router that stores datagrams, carries them, and gives copies to the neighbours that it meets. A
 * datagram's destination always gets one; a protocol says who else does.
 */
public abstract class DtnProtocol implements Protocol {
  /** The longest notice that fits an IP packet of 1500 bytes. */
  protected static final int MAX_NOTICE_BYTES = 1500 - Packet.HEADER_BYTES - DtnMessage.HEAD_BYTES;

  final Storage storage;
  final Deliveries deliveries;

  private final DtnSettings settings;
  private final TreeMap<Integer, Neighbour> neighbours = new TreeMap<>();
  private final Pacer pacer;
  private long nextBeacon = Time.NEVER;
  private int serial;

  protected DtnProtocol(DtnSettings settings) {
    this.settings = settings;
    this.storage = new Storage(settings);
    this.deliveries = new Deliveries(settings);
    this.pacer = new Pacer(settings.window());
  }

  /** Whether a neighbour that is not the destination should get a copy of a stored datagram. */
  protected abstract boolean relaysTo(int neighbour, Datagram stored);

  /** The copy that a relay gets. */
  protected Datagram given(Datagram stored) {
    return stored;
  }

  /** The copy that stays here when a relay gets one. */
  protected Datagram kept(Datagram stored) {
    return stored;
  }

  /** The copy to keep when a second one comes, or when one that was given away did not arrive. */
  protected Datagram joined(Datagram stored, Datagram other) {
    return stored;
  }

  protected void contactBegan(Node node, int neighbour) {}

  protected void contactEnded(int neighbour) {}

  /** Takes what a neighbour has passed to {@link #tell}. A notice may come twice. */
  protected void told(Node node, int neighbour, Octets notice) {}

  /** Sends notices until they arrive or the contact ends. They replace any that still wait. */
  protected final void tell(int neighbour, List<Octets> notices) {
    requireNonNull(neighbours.get(neighbour)).outflow.tell(notices);
  }

  /** To be called when {@link #relaysTo} may have turned true for a neighbour. */
  protected final void reconsider(int neighbour) {
    Outflow outflow = requireNonNull(neighbours.get(neighbour)).outflow;
    storage.all().forEach(stored -> outflow.consider(this, stored));
  }

  protected final Set<Integer> neighbours() {
    return Collections.unmodifiableSet(neighbours.keySet());
  }

  @Override
  public final void start(Node node) {
    storage.expire(node);
    if (!node.reportsAllLinks()) {
      nextBeacon = node.now() + node.random().nextLong(settings.beaconInterval());
    }
  }

  /** The storage is persistent; contacts and the interface queue are not. */
  @Override
  public final void stop(Node node) {
    List.copyOf(neighbours.keySet()).forEach(this::lose);
    pacer.clear();
  }

  @Override
  public final boolean watchesLinks() {
    return true;
  }

  @Override
  public final void linkChanged(Node node, int neighbour, boolean up) {
    if (up) {
      meet(node, neighbour).lostAt = Time.NEVER;
      sendMore(node);
    } else {
      lose(neighbour);
    }
  }

  @Override
  public void forward(Node node, Datagram datagram) {
    store(node, datagram);
    sendMore(node);
  }

  /** Taking every datagram over also keeps the IP TTL from limiting how far it spreads. */
  @Override
  public final boolean intercept(Node node, Datagram datagram, Reception reception) {
    node.count("copies_received");
    Neighbour sender = heard(node, reception.sender());
    if (sender != null) {
      sender.intake.arrived(datagram.id(), node.now() + settings.retryInterval());
      sender.outflow.settle(datagram.id());
    }
    if (settings.expiryOf(datagram.createdAt()) <= node.now()) {
      node.drop(datagram, DropReason.BUFFER_EXPIRED);
    } else if (datagram.destination() == node.id()) {
      node.deliver(datagram);
      deliveries.add(new Ack(datagram.id(), datagram.createdAt()));
    } else if (!deliveries.contains(datagram.id())) {
      store(node, datagram);
    }
    sendMore(node);
    return true;
  }

  @Override
  public final void receive(Node node, ControlPacket packet, Reception reception) {
    Neighbour sender = heard(node, reception.sender());
    if (sender == null) {
      return;
    }
    if (packet instanceof Offer offer) {
      answer(node, sender, offer);
    } else if (packet instanceof Notice notice) {
      sender.intake.answer(new Answer(notice.serial(), List.of()));
      told(node, sender.id, notice.body());
    } else if (packet instanceof Answer answer) {
      sender.outflow.answered(node, this, answer);
    }
    sendMore(node);
  }

  @Override
  public final void sent(Node node, int nextHop, Packet packet) {
    pacer.receipt(nextHop);
    Neighbour neighbour = neighbours.get(nextHop);
    if (neighbour != null) {
      neighbour.outflow.left(node, packet);
    }
    sendMore(node);
  }

  /** Nothing is dropped, since the stored copy is still here. */
  @Override
  public final void sendFailed(Node node, int nextHop, Packet packet, DropReason reason) {
    pacer.receipt(nextHop);
    if (reason.equals(DropReason.QUEUE_FULL)) {
      node.count("queue_overflows");
      pacer.narrow();
    }
    Neighbour neighbour = neighbours.get(nextHop);
    if (neighbour != null && !(packet instanceof Answer)) {
      neighbour.outflow.pause(node);
    }
    // When retries run out, it may be only the link layer's acknowledgements that were lost.
    if (packet instanceof Datagram copy && !reason.equals(DropReason.RETRY_LIMIT)) {
      if (neighbour != null) {
        neighbour.outflow.neverSent(node, copy.id());
      }
      takeBack(nextHop, copy);
    }
    sendMore(node);
  }

  @Override
  public long nextDeadline() {
    long deadline = Math.min(nextBeacon, storage.nextExpiry());
    for (Neighbour neighbour : neighbours.values()) {
      deadline = Math.min(deadline, Math.min(neighbour.lostAt, neighbour.outflow.nextDeadline()));
    }
    return deadline;
  }

  @Override
  public void wake(Node node) {
    storage.expire(node);
    if (nextBeacon <= node.now()) {
      node.broadcast(new Beacon());
      long interval = settings.beaconInterval();
      nextBeacon = node.now() + node.random().nextTime(interval - interval / 4, interval);
    }
    for (Neighbour neighbour : List.copyOf(neighbours.values())) {
      if (neighbour.lostAt <= node.now()) {
        lose(neighbour.id);
      } else {
        neighbour.outflow.wake(node.now());
      }
    }
    sendMore(node);
  }

  @Override
  public final List<Datagram> held() {
    return storage.snapshot();
  }

  @Override
  public List<Table> tables(Node node) {
    List<List<String>> rows =
        neighbours.values().stream()
            .map(next -> List.of(node.nameOf(next.id), String.valueOf(next.outflow.backlog())))
            .toList();
    return List.of(
        new Table("neighbours", List.of("neighbour", "to offer or send"), rows),
        storage.table(node));
  }

  final int nextSerial() {
    serial = (serial + 1) & 0xffff;
    return serial;
  }

  final Datagram copyFor(int neighbour, Datagram stored) {
    storage.countForwarding(stored.id());
    if (stored.destination() == neighbour) {
      return stored;
    }
    storage.replace(kept(stored));
    return given(stored);
  }

  final void takeBack(int neighbour, Datagram copy) {
    Datagram stored = storage.get(copy.id());
    if (stored != null && copy.destination() != neighbour) {
      join(stored, copy);
    }
  }

  private void store(Node node, Datagram datagram) {
    Datagram stored = storage.get(datagram.id());
    if (stored != null) {
      join(stored, datagram);
    } else if (storage.add(node, datagram)) {
      offerToAll(datagram);
    }
  }

  private void join(Datagram stored, Datagram other) {
    Datagram joined = joined(stored, other);
    if (!joined.equals(stored)) {
      storage.replace(joined);
      offerToAll(joined);
    }
  }

  private void offerToAll(Datagram stored) {
    neighbours.values().forEach(neighbour -> neighbour.outflow.consider(this, stored));
  }

  private void answer(Node node, Neighbour sender, Offer offer) {
    if (offer.isOfRoom()) {
      sender.outflow.neighbourHasRoom(node);
    }
    for (Ack ack : offer.acks()) {
      sender.intake.acks.add(ack.id());
      deliveries.add(ack);
      storage.remove(ack.id());
    }
    List<Verdict> verdicts = new ArrayList<>();
    IdSet wanted = new IdSet();
    long promisedBytes = 0;
    for (Summary summary : offer.summaries()) {
      sender.outflow.settle(summary.id());
      Verdict verdict = judge(node, sender, summary, promisedBytes);
      if (verdict == Verdict.WANTED) {
        wanted.add(summary.id());
        promisedBytes += summary.destination() == node.id() ? 0 : summary.payloadBytes();
      }
      verdicts.add(verdict);
    }
    sender.intake.await(wanted, node.now() + settings.retryInterval());
    sender.intake.answer(new Answer(offer.serial(), List.copyOf(verdicts)));
  }

  private Verdict judge(Node node, Neighbour sender, Summary summary, long promisedBytes) {
    long id = summary.id();
    boolean had =
        storage.get(id) != null
            || deliveries.contains(id)
            || (storage.evicts() && sender.intake.received.contains(id));
    boolean needsRoom = summary.destination() != node.id();
    if (had || (needsRoom && summary.payloadBytes() > settings.storage())) {
      return Verdict.DECLINED;
    }
    if (needsRoom && !storage.admits(summary.payloadBytes(), promisedBytes)) {
      sender.intake.refuse(summary.payloadBytes());
      return Verdict.NO_ROOM;
    }
    for (Neighbour other : neighbours.values()) {
      if (other.id != sender.id && other.intake.awaits(id, node.now())) {
        return Verdict.LATER;
      }
    }
    return Verdict.WANTED;
  }

  /** Any packet serves as a beacon. Null if it came over a reported link that has since ended. */
  private @Nullable Neighbour heard(Node node, int sender) {
    if (node.reportsAllLinks()) {
      return neighbours.get(sender);
    }
    Neighbour neighbour = meet(node, sender);
    neighbour.lostAt = Math.max(neighbour.lostAt, node.now() + settings.neighbourTimeout());
    return neighbour;
  }

  private Neighbour meet(Node node, int id) {
    Neighbour neighbour = neighbours.get(id);
    if (neighbour == null) {
      neighbour = new Neighbour(id, settings.retryInterval());
      neighbours.put(id, neighbour);
      contactBegan(node, id);
      reconsider(id);
    }
    return neighbour;
  }

  private void lose(int id) {
    if (neighbours.remove(id) != null) {
      contactEnded(id);
    }
  }

  private void sendMore(Node node) {
    if (!storage.evicts()) {
      for (Neighbour neighbour : neighbours.values()) {
        if (neighbour.intake.takeRoomAgain(storage)) {
          neighbour.outflow.announceRoom();
        }
      }
    }
    pacer.fill(node, this, neighbours.values());
  }
}

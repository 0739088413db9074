package org.hopsim.protocols.dtn;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import org.hopsim.api.Datagram;
import org.hopsim.api.Node;
import org.hopsim.api.Packet;
import org.hopsim.api.Time;
import org.hopsim.protocols.dtn.DtnMessage.Ack;
import org.hopsim.protocols.dtn.DtnMessage.Answer;
import org.hopsim.protocols.dtn.DtnMessage.Notice;
import org.hopsim.protocols.dtn.DtnMessage.Offer;
import org.hopsim.protocols.dtn.DtnMessage.Question;
import org.hopsim.protocols.dtn.DtnMessage.Summary;
import org.hopsim.protocols.dtn.DtnMessage.Verdict;
import org.hopsim.protocols.wire.Octets;
import org.jspecify.annotations.Nullable;

/**
 * The sending half of a contact: offer some datagrams, wait for the answer, send those that are
 * wanted, and go on with the next. What was sent is offered once more: the neighbour declines it if
 * it arrived and asks again if not, so no link layer has to acknowledge anything.
 */
final class Outflow {
  private final int neighbour;
  private final long retryInterval;
  private final ArrayDeque<Octets> notices = new ArrayDeque<>();

  /** To be offered: those for the neighbour itself, and after them the rest. */
  private final LinkedHashSet<Long> direct = new LinkedHashSet<>();

  private final LinkedHashSet<Long> relayed = new LinkedHashSet<>();

  /** To be offered again at {@link #recheckAt}. */
  private final LinkedHashSet<Long> deferred = new LinkedHashSet<>();

  /** To be offered again when the neighbour has room. */
  private final LinkedHashSet<Long> refused = new LinkedHashSet<>();

  private final ArrayDeque<Long> wanted = new ArrayDeque<>();
  private final LinkedHashMap<Long, Datagram> unconfirmed = new LinkedHashMap<>();

  /** What the neighbour has or has declined. */
  private final IdSet settled = new IdSet();

  private @Nullable Question question;
  private int acksTold;
  private boolean waiting;
  private boolean roomToAnnounce;
  private long retryAt = Time.NEVER;
  private long recheckAt = Time.NEVER;

  Outflow(int neighbour, long retryInterval) {
    this.neighbour = neighbour;
    this.retryInterval = retryInterval;
  }

  void tell(List<Octets> newest) {
    notices.clear();
    notices.addAll(newest);
  }

  void consider(DtnProtocol router, Datagram datagram) {
    if (isToBeOffered(router, datagram)) {
      (datagram.destination() == neighbour ? direct : relayed).add(datagram.id());
    }
  }

  void settle(long id) {
    settled.add(id);
    unconfirmed.remove(id);
  }

  void announceRoom() {
    roomToAnnounce = true;
  }

  /** Not at once, or each place that comes free would draw offers of the whole backlog. */
  void neighbourHasRoom(Node node) {
    deferred.addAll(refused);
    refused.clear();
    recheckSoon(node);
  }

  int backlog() {
    return direct.size() + relayed.size() + deferred.size() + refused.size() + wanted.size();
  }

  long nextDeadline() {
    return Math.min(retryAt, recheckAt);
  }

  void wake(long now) {
    if (retryAt <= now) {
      goOn();
    }
    if (recheckAt <= now) {
      recheckAt = Time.NEVER;
      direct.addAll(unconfirmed.keySet());
      relayed.addAll(deferred);
      deferred.clear();
    }
  }

  /**
   * The next packet to send, if any.
   *
   * @param drained whether all earlier ones have left; an offer would overtake them in the queue
   */
  @Nullable Packet next(Node node, DtnProtocol router, IdSet acksHeard, boolean drained) {
    if (waiting) {
      return null;
    }
    while (!wanted.isEmpty()) {
      Datagram stored = router.storage.get(wanted.remove());
      if (stored != null && isToBeOffered(router, stored)) {
        Datagram copy = router.copyFor(neighbour, stored);
        unconfirmed.put(copy.id(), copy);
        recheckSoon(node);
        return copy;
      }
    }
    if (!drained) {
      return null;
    }
    if (question == null && roomToAnnounce) {
      roomToAnnounce = false;
      question = Offer.ofRoom(router.nextSerial());
    } else if (question == null) {
      question =
          notices.isEmpty()
              ? nextOffer(node, router, acksHeard)
              : new Notice(router.nextSerial(), notices.remove());
    }
    waiting = question != null;
    return question;
  }

  void answered(Node node, DtnProtocol router, Answer answer) {
    if (question == null || question.serial() != answer.serial()) {
      return;
    }
    if (question instanceof Offer offer) {
      router.deliveries.told(neighbour, acksTold);
      for (int i = 0; i < Math.min(offer.summaries().size(), answer.verdicts().size()); i++) {
        follow(node, router, offer.summaries().get(i).id(), answer.verdicts().get(i));
      }
    }
    question = null;
    goOn();
  }

  /** The wait for an answer starts only when the question has left, however slow the link is. */
  void left(Node node, Packet packet) {
    if (packet instanceof Question sent && sent.equals(question)) {
      pause(node);
    }
  }

  void pause(Node node) {
    waiting = true;
    retryAt = node.now() + retryInterval;
  }

  /** A copy has certainly not arrived. */
  void neverSent(Node node, long id) {
    unconfirmed.remove(id);
    deferred.add(id);
    recheckSoon(node);
  }

  private void follow(Node node, DtnProtocol router, long id, Verdict verdict) {
    if (verdict == Verdict.DECLINED) {
      settle(id);
      return;
    }
    Datagram lost = unconfirmed.remove(id);
    if (lost != null) {
      router.takeBack(neighbour, lost);
    }
    if (verdict == Verdict.WANTED) {
      wanted.add(id);
    } else if (verdict == Verdict.NO_ROOM) {
      refused.add(id);
    } else {
      neverSent(node, id);
    }
  }

  private @Nullable Offer nextOffer(Node node, DtnProtocol router, IdSet acksHeard) {
    List<Ack> acks = new ArrayList<>();
    // Acks free the neighbour's storage, but must leave room for datagrams in a short contact.
    acksTold =
        router.deliveries.collect(
            neighbour, acksHeard, node.now(), DtnMessage.MAX_ENTRIES / 2, acks);
    if (acks.isEmpty()) {
      router.deliveries.told(neighbour, acksTold);
      if (direct.isEmpty() && relayed.isEmpty()) {
        return null;
      }
    }
    Map<Long, Summary> summaries = new LinkedHashMap<>();
    int room = DtnMessage.MAX_ENTRIES - acks.size();
    unconfirmed.keySet().removeIf(id -> router.storage.get(id) == null);
    for (Collection<Long> ids : List.of(new ArrayList<>(unconfirmed.keySet()), direct, relayed)) {
      for (Iterator<Long> id = ids.iterator(); id.hasNext() && summaries.size() < room; ) {
        Datagram stored = router.storage.get(id.next());
        id.remove();
        if (stored != null
            && (unconfirmed.containsKey(stored.id()) || isToBeOffered(router, stored))) {
          summaries.put(
              stored.id(), new Summary(stored.id(), stored.destination(), stored.payloadBytes()));
        }
      }
    }
    if (!unconfirmed.isEmpty()) {
      recheckSoon(node);
    }
    return summaries.isEmpty() && acks.isEmpty()
        ? null
        : new Offer(router.nextSerial(), List.copyOf(summaries.values()), List.copyOf(acks));
  }

  private boolean isToBeOffered(DtnProtocol router, Datagram datagram) {
    return !settled.contains(datagram.id())
        && (datagram.destination() == neighbour || router.relaysTo(neighbour, datagram));
  }

  private void recheckSoon(Node node) {
    recheckAt = Math.min(recheckAt, node.now() + retryInterval);
  }

  private void goOn() {
    waiting = false;
    retryAt = Time.NEVER;
  }
}

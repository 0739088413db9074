package org.hopsim.protocols.olsrv2;

import java.util.ArrayList;
import java.util.List;
import org.hopsim.api.Node;
import org.hopsim.protocols.common.Adjacency;
import org.hopsim.protocols.common.MessageParts;
import org.hopsim.protocols.common.MessageSchedule;
import org.hopsim.protocols.common.Sequence16;
import org.hopsim.protocols.nhdp.Link;
import org.hopsim.protocols.nhdp.Neighbourhood;

/**
 * Decides when a router sends a TC, and what it says (RFC 7181 section 16.2). Its sequence numbers
 * last through restarts.
 */
final class TcSource {
  private static final long UNSEEN = -1;

  private final int self;
  private final Olsrv2Factory settings;
  private final MessageSchedule schedule;

  private int nextSequence;
  private int ansn;
  private Adjacency advertised = Adjacency.EMPTY;
  private long advertisedVersion = UNSEEN;
  private long emptyTcsUntil;

  /** The messages for this ANSN, still to be numbered; empty until they are first needed. */
  private List<Tc> drafts = List.of();

  TcSource(int self, Olsrv2Factory settings) {
    this.self = self;
    this.settings = settings;
    schedule = new MessageSchedule(settings.tc().timing());
    nextSequence = settings.flooding().firstSequenceNumber();
    ansn = nextSequence;
  }

  long due() {
    return schedule.due();
  }

  void start(Node node) {
    advertisedVersion = UNSEEN;
    schedule.start(node.now(), settings.tc().timing().interval(), node.random());
  }

  void stop() {
    schedule.stop();
  }

  /** Section 17.4. Exactly the routing MPR selectors are advertised. */
  void noticeChanges(Node node, Neighbourhood neighbourhood) {
    long version = neighbourhood.graphVersion() + neighbourhood.selectorVersion();
    if (version == advertisedVersion) {
      return;
    }
    advertisedVersion = version;
    Adjacency.Builder selectors = new Adjacency.Builder();
    for (Link link : neighbourhood.links()) {
      if (link.isRoutingSelector()) {
        selectors.add(link.router(), link.outMetric());
      }
    }
    Adjacency current = selectors.build();
    if (!current.equals(advertised)) {
      advertised = current;
      ansn = Sequence16.next(ansn);
      drafts = List.of();
      schedule.trigger(node.now(), node.random());
    }
  }

  /** No TC, one, or several incomplete ones if the neighbours do not fit in one packet. */
  List<Tc> generate(Node node) {
    long now = node.now();
    if (!advertised.isEmpty()) {
      emptyTcsUntil = now + settings.flooding().emptyTcTime();
    } else if (now >= emptyTcsUntil) {
      schedule.skipped(now, node.random());
      return List.of();
    }
    schedule.sent(now, node.random());
    if (drafts.isEmpty()) {
      drafts =
          MessageParts.split(advertised.size(), settings.maxMessageBytes(), this::draft, Tc::size);
    }
    List<Tc> messages = new ArrayList<>();
    for (Tc draft : drafts) {
      messages.add(draft.numbered(nextSequence));
      nextSequence = Sequence16.next(nextSequence);
    }
    return messages;
  }

  private Tc draft(int from, int to) {
    Tc.Content content =
        new Tc.Content(
            ansn,
            to - from == advertised.size(),
            settings.tc().holdTime(),
            settings.tc().timing().interval(),
            advertised.slice(from, to));
    return new Tc(self, 0, settings.flooding().hopLimit(), content);
  }
}

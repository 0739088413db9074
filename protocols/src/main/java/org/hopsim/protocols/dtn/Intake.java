package org.hopsim.protocols.dtn;

import org.hopsim.protocols.dtn.DtnMessage.Answer;
import org.jspecify.annotations.Nullable;

/** The receiving half of a contact. */
final class Intake {
  /** Never wanted again in this contact, or two full routers would swap datagrams for ever. */
  final IdSet received = new IdSet();

  final IdSet acks = new IdSet();

  private IdSet awaited = new IdSet();
  private long awaitedUntil;
  private @Nullable Answer answer;

  /** Whether this neighbour has been asked for the datagram, and still seems to be sending. */
  boolean awaits(long id, long now) {
    return now < awaitedUntil && awaited.contains(id);
  }

  void await(IdSet wanted, long until) {
    awaited = wanted;
    awaitedUntil = until;
  }

  void arrived(long id, long awaitRestUntil) {
    received.add(id);
    awaitedUntil = awaitRestUntil;
  }

  void answer(Answer newest) {
    answer = newest;
  }

  @Nullable Answer takeAnswer() {
    Answer taken = answer;
    answer = null;
    return taken;
  }
}

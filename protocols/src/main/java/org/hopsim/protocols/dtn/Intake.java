package org.hopsim.protocols.dtn;

import org.hopsim.protocols.dtn.DtnMessage.Answer;
import org.jspecify.annotations.Nullable;

/** The receiving half of a contact. */
final class Intake {
  /** Never wanted again in this contact, or two full routers would swap datagrams for ever. */
  final IdSet received = new IdSet();

  final IdSet acks = new IdSet();

  private static final int NONE_REFUSED = Integer.MAX_VALUE;

  private int smallestRefused = NONE_REFUSED;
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

  void refuse(int payloadBytes) {
    smallestRefused = Math.min(smallestRefused, payloadBytes);
  }

  /** True once, when a datagram that was refused for lack of room would fit. */
  boolean takeRoomAgain(Storage storage) {
    boolean room = smallestRefused != NONE_REFUSED && storage.admits(smallestRefused, 0);
    if (room) {
      smallestRefused = NONE_REFUSED;
    }
    return room;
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

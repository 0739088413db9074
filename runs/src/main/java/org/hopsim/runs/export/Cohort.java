package org.hopsim.runs.export;

import org.hopsim.api.Datagram;
import org.hopsim.node.Scenario;
import org.hopsim.node.ledger.DatagramEvent;
import org.hopsim.node.ledger.DatagramFate;

/**
 * The datagrams of a selection: those that the result counts, made within its time and from or to
 * one of its nodes. Their fates may come long after its end.
 */
public final class Cohort {
  private final Selection selection;
  private final long warmUp;
  private long unsettled;

  public Cohort(Scenario scenario, Selection selection) {
    this.selection = selection;
    this.warmUp = scenario.warmUp();
  }

  public void watch(TraceEvent event) {
    if (event instanceof TraceEvent.Noted noted
        && noted.what().kind() == DatagramEvent.Kind.SENT
        && includes(noted.what().datagram())) {
      unsettled++;
    }
  }

  /** Returns whether the fate is that of a member. */
  public boolean settle(DatagramFate fate) {
    boolean member = includes(fate.datagram());
    unsettled -= member ? 1 : 0;
    return member;
  }

  public boolean isSettled(long time) {
    return time >= selection.to() && unsettled == 0;
  }

  private boolean includes(Datagram datagram) {
    return datagram.createdAt() >= warmUp
        && selection.covers(datagram.createdAt())
        && (selection.has(datagram.source()) || selection.has(datagram.destination()));
  }
}

package org.hopsim.engine;

import org.hopsim.api.Time;
import org.hopsim.channel.cell.ChannelListener;
import org.hopsim.node.RouterListener;
import org.hopsim.node.ledger.DatagramFate;
import org.hopsim.node.ledger.Ledger;

/** Sees the inside of a run. It is no part of the run's state, and cannot change its result. */
public interface RunTracer extends ChannelListener, RouterListener {
  /** A later time at which the run must pause, or {@link Time#NEVER}. It pauses at others too. */
  long nextPause(long after);

  /** No copy of a datagram is left. It is told just before the next {@link #paused}. */
  void settled(DatagramFate fate);

  /**
   * All events before this time have happened, and nothing runs until this returns. Returns whether
   * to go on; if not, the run's result is that up to here.
   */
  boolean paused(long time, Ledger ledger);
}

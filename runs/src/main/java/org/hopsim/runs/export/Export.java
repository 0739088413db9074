package org.hopsim.runs.export;

import java.util.List;
import org.hopsim.api.Time;
import org.hopsim.node.Router;
import org.hopsim.node.ledger.DatagramFate;

/** Makes something of a run while it is traced. It may be shown more than it needs. */
public interface Export {
  /** The run must start at this time or earlier. */
  long needsFrom();

  /** Whether a run that has come this far may stop. */
  boolean isComplete(long time);

  /** Events come in time order. */
  default void event(TraceEvent event) {}

  /** Each datagram's comes once, some time after its last event and in no order. */
  default void fate(DatagramFate fate) {}

  /** A later time at which {@link #paused} must be called. */
  default long nextPause(long after) {
    return Time.NEVER;
  }

  /** All before this time has been told. Pauses include the end of each of the run's stretches. */
  default void paused(long time, List<Router> routers) {}

  default void finish() {}
}

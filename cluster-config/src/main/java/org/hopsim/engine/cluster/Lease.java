package org.hopsim.engine.cluster;

import org.hopsim.engine.wire.WireMessage;

/**
 * How the coordinator and the members learn that the other is still there. Each message may be lost
 * or repeated.
 */
interface Lease extends WireMessage {
  /** Every tick: take part in this run, or go on doing so, if you are still the same process. */
  record Renew(RunMap map, int place, long incarnation) implements Lease {}

  /** The answer to {@link Renew}. */
  record Renewed(int place) implements Lease {}

  /** Saves the member from waiting for the lease to lapse. */
  record End(String run) implements Lease {}
}

package org.hopsim.protocols.aodv;

import org.hopsim.api.Protocol;
import org.hopsim.api.ProtocolFactory;
import org.hopsim.api.Time;

/** The settings of AODV, with the values that section 10 derives from them. */
record AodvFactory(
    Hellos hellos,
    Lifetimes lifetimes,
    Search search,
    Repair repair,
    int requestFlags,
    int requestsPerSecond,
    int errorsPerSecond,
    boolean replyAcks,
    boolean rebootWait,
    long maxJitter,
    int bufferSize,
    long bufferTime,
    int firstSequenceNumber)
    implements ProtocolFactory {

  /** Which routers send HELLOs. */
  enum HelloMode {
    ACTIVE,
    ALWAYS,
    OFF
  }

  record Hellos(HelloMode mode, long interval, int allowedLoss) {
    long lifetime() {
      return allowedLoss * interval;
    }
  }

  record Lifetimes(long activeRoute, long myRoute, long deletePeriod, long blacklist) {}

  record Search(
      long nodeTraversal,
      int diameter,
      int ttlStart,
      int ttlIncrement,
      int ttlThreshold,
      int timeoutBuffer,
      int retries) {
    long netTraversal() {
      return 2 * nodeTraversal * diameter;
    }

    long pathDiscovery() {
      return 2 * netTraversal();
    }

    long ringTraversal(int ttl) {
      return 2 * nodeTraversal * (ttl + timeoutBuffer);
    }

    long nextHopWait() {
      return nodeTraversal + 10 * Time.MILLISECOND;
    }
  }

  /** Routes of up to {@code maxHops} are repaired; none if it is 0. */
  record Repair(int maxHops, int addedTtl) {}

  @Override
  public Protocol create(int node, int networkSize) {
    return new Aodv(this, new PathScheme());
  }
}

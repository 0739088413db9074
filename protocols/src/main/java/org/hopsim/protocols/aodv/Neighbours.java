package org.hopsim.protocols.aodv;

import java.util.Collections;
import java.util.List;
import java.util.TreeMap;
import org.hopsim.api.Time;
import org.hopsim.protocols.aodv.AodvFactory.HelloMode;

/** Which neighbours have fallen silent (sections 6.9 and 6.10), or do not hear us (section 6.8). */
final class Neighbours {
  private final AodvFactory settings;
  private final SilenceWatch watched = new SilenceWatch();
  private final TreeMap<Integer, Long> acksDue = new TreeMap<>();
  private final ExpiringSet blacklist;

  private long firstAckDue = Time.NEVER;

  Neighbours(AodvFactory settings) {
    this.settings = settings;
    blacklist = new ExpiringSet(settings.lifetimes().blacklist());
  }

  /** Expects to go on hearing a neighbour that has sent a HELLO, or is given a datagram. */
  void watch(int neighbour, long now) {
    if (settings.hellos().mode() == HelloMode.OFF) {
      return;
    }
    watched.watch(neighbour, silenceEnds(now), now + settings.lifetimes().deletePeriod());
  }

  void heard(int neighbour, long now) {
    watched.heard(neighbour, silenceEnds(now));
  }

  void forget(int neighbour) {
    watched.forget(neighbour);
  }

  /** Those that have been silent for too long, each once. */
  List<Integer> takeLost(long now) {
    return watched.takeLost(now);
  }

  void awaitAck(int neighbour, long now) {
    acksDue.putIfAbsent(neighbour, now + settings.search().nextHopWait());
    findFirstAck();
  }

  void acknowledged(int neighbour) {
    acksDue.remove(neighbour);
    findFirstAck();
  }

  void blacklistUnacknowledged(long now) {
    if (now < firstAckDue) {
      return;
    }
    acksDue.forEach(
        (neighbour, due) -> {
          if (due <= now) {
            blacklist(neighbour, now);
          }
        });
    acksDue.values().removeIf(due -> due <= now);
    findFirstAck();
  }

  void blacklist(int neighbour, long now) {
    blacklist.add(neighbour, now);
  }

  boolean isBlacklisted(int neighbour, long now) {
    return blacklist.contains(neighbour, now);
  }

  long deadline() {
    return Math.min(watched.nextCheck(), firstAckDue);
  }

  void stop() {
    acksDue.clear();
    findFirstAck();
  }

  void clear() {
    watched.clear();
    blacklist.clear();
  }

  private void findFirstAck() {
    firstAckDue = acksDue.isEmpty() ? Time.NEVER : Collections.min(acksDue.values());
  }

  private long silenceEnds(long now) {
    return now + settings.hellos().lifetime() + 1;
  }
}

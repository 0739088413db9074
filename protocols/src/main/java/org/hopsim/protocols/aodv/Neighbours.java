package org.hopsim.protocols.aodv;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.TreeMap;
import org.hopsim.api.Time;
import org.hopsim.protocols.aodv.AodvFactory.HelloMode;

/** Which neighbours have fallen silent (sections 6.9 and 6.10), or do not hear us (section 6.8). */
final class Neighbours {
  private static final class Watch {
    long lostAt;
    long mattersUntil;
  }

  private final AodvFactory settings;
  private final TreeMap<Integer, Watch> watched = new TreeMap<>();
  private final TreeMap<Integer, Long> acksDue = new TreeMap<>();
  private final ExpiringSet blacklist;

  /** No neighbour is lost before this. */
  private long nextCheck = Time.NEVER;

  Neighbours(AodvFactory settings) {
    this.settings = settings;
    blacklist = new ExpiringSet(settings.lifetimes().blacklist());
  }

  /** Expects to go on hearing a neighbour that has sent a HELLO, or is given a datagram. */
  void watch(int neighbour, long now) {
    if (settings.hellos().mode() == HelloMode.OFF) {
      return;
    }
    Watch watch = watched.get(neighbour);
    if (watch == null) {
      watch = new Watch();
      watch.lostAt = silenceEnds(now);
      watched.put(neighbour, watch);
      nextCheck = Math.min(nextCheck, watch.lostAt);
    }
    watch.mattersUntil = now + settings.lifetimes().deletePeriod();
  }

  void heard(int neighbour, long now) {
    Watch watch = watched.get(neighbour);
    if (watch != null) {
      watch.lostAt = silenceEnds(now);
    }
  }

  void forget(int neighbour) {
    watched.remove(neighbour);
  }

  /** Those that have been silent for too long, each once. */
  List<Integer> takeLost(long now) {
    if (now < nextCheck) {
      return List.of();
    }
    List<Integer> lost = new ArrayList<>();
    nextCheck = Time.NEVER;
    watched.forEach(
        (neighbour, watch) -> {
          if (watch.lostAt > now) {
            nextCheck = Math.min(nextCheck, watch.lostAt);
          } else if (watch.lostAt <= watch.mattersUntil) {
            lost.add(neighbour);
          }
        });
    watched.values().removeIf(watch -> watch.lostAt <= now);
    return lost;
  }

  void awaitAck(int neighbour, long now) {
    acksDue.putIfAbsent(neighbour, now + settings.search().nextHopWait());
  }

  void acknowledged(int neighbour) {
    acksDue.remove(neighbour);
  }

  void blacklistUnacknowledged(long now) {
    acksDue.forEach(
        (neighbour, due) -> {
          if (due <= now) {
            blacklist(neighbour, now);
          }
        });
    acksDue.values().removeIf(due -> due <= now);
  }

  void blacklist(int neighbour, long now) {
    blacklist.add(neighbour, now);
  }

  boolean isBlacklisted(int neighbour, long now) {
    return blacklist.contains(neighbour, now);
  }

  long deadline() {
    return acksDue.isEmpty() ? nextCheck : Math.min(nextCheck, Collections.min(acksDue.values()));
  }

  void stop() {
    acksDue.clear();
  }

  void clear() {
    watched.clear();
    blacklist.clear();
  }

  private long silenceEnds(long now) {
    return now + settings.hellos().lifetime() + 1;
  }
}

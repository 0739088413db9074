package org.hopsim.protocols.olsrv2;

import java.util.ArrayList;
import org.hopsim.api.Time;
import org.hopsim.protocols.common.Adjacency;

/**
 * The Router Topology Tuples of an originator whose last TC was incomplete. Such a TC removes
 * nothing, so each tuple needs its own expiry (RFC 7181 section 16.3.3.2).
 */
final class PartialAdvertisement {
  private record Tuple(int router, int metric, long expiry) {}

  private final ArrayList<Tuple> tuples = new ArrayList<>();

  void add(Adjacency links, long expiry) {
    int index = 0;
    for (int i = 0; i < links.size(); i++) {
      Tuple tuple = new Tuple(links.router(i), links.metric(i), expiry);
      while (index < tuples.size() && tuples.get(index).router < tuple.router) {
        index++;
      }
      if (index < tuples.size() && tuples.get(index).router == tuple.router) {
        tuples.set(index, tuple);
      } else {
        tuples.add(index, tuple);
      }
    }
  }

  /** Removes what has expired, and returns the earliest expiry of the rest. */
  long expire(long now) {
    tuples.removeIf(tuple -> tuple.expiry <= now);
    return tuples.stream().mapToLong(Tuple::expiry).min().orElse(Time.NEVER);
  }

  Adjacency links() {
    Adjacency.Builder links = new Adjacency.Builder();
    tuples.forEach(tuple -> links.add(tuple.router, tuple.metric));
    return links.build();
  }
}

package org.hopsim.protocols.olsrv2;

import static java.util.Objects.requireNonNull;

import org.hopsim.api.Time;
import org.hopsim.protocols.common.Adjacency;
import org.hopsim.protocols.common.RouteGraph;
import org.hopsim.protocols.common.Sequence16;
import org.jspecify.annotations.Nullable;

/**
 * The Advertising Remote Router Set and the Router Topology Set (RFC 7181 section 16.3). The links
 * go straight into the route graph, where they stay shared with the TC that brought them.
 */
final class Topology {
  // The state of an originator is its ANSN with these flags above it.
  private static final int HAS_LINKS = 1 << 16;
  private static final int PARTIAL = 1 << 17;

  private final RouteGraph graph;

  /** Expiry and state in turn: a TC that changes nothing touches one cache line. */
  private final long[] originators;

  /** By originator; allocated by the first incomplete TC. */
  private @Nullable PartialAdvertisement[] partials = new PartialAdvertisement[0];

  private long nextTimeout = Time.NEVER;

  Topology(RouteGraph graph, int networkSize) {
    this.graph = graph;
    originators = new long[2 * networkSize];
  }

  /** No link expires before this. */
  long nextTimeout() {
    return nextTimeout;
  }

  /** AR_time; not after now if the originator is unknown. */
  long expiry(int originator) {
    return originators[2 * originator];
  }

  int ansn(int originator) {
    return state(originator) & Sequence16.MAX;
  }

  void receive(int originator, Tc.Content tc, long now) {
    boolean known = expiry(originator) > now;
    if (known && Sequence16.isNewer(ansn(originator), tc.ansn())) {
      return; // Section 16.3.3.1, step 1.
    }
    long expiry = now + tc.validity();
    if (!tc.complete()) {
      merge(originator, tc, expiry);
    } else if (!known || ansn(originator) != tc.ansn() || has(originator, PARTIAL)) {
      // Section 17.4 promises that the same ANSN stands for the same links.
      replace(originator, tc.ansn(), tc.neighbours());
    }
    originators[2 * originator] = expiry;
    if (has(originator, HAS_LINKS)) {
      nextTimeout = Math.min(nextTimeout, expiry);
    }
  }

  void expire(long now) {
    if (now >= nextTimeout) {
      sweep(now);
    }
  }

  /** Like {@link #expire}, and makes {@link #nextTimeout} exact. */
  void sweep(long now) {
    nextTimeout = Time.NEVER;
    for (int originator = 0; originator < originators.length / 2; originator++) {
      if (!has(originator, HAS_LINKS)) {
        continue;
      }
      if (expiry(originator) <= now) {
        replace(originator, ansn(originator), Adjacency.EMPTY); // Section 17.5.
        continue;
      }
      nextTimeout = Math.min(nextTimeout, expiry(originator));
      if (has(originator, PARTIAL)) {
        PartialAdvertisement partial = requireNonNull(partials[originator]);
        nextTimeout = Math.min(nextTimeout, partial.expire(now));
        publish(originator, partial);
      }
    }
  }

  private void replace(int originator, int ansn, Adjacency links) {
    if (has(originator, PARTIAL)) {
      partials[originator] = null;
    }
    originators[2 * originator + 1] = ansn | (links.isEmpty() ? 0 : HAS_LINKS);
    graph.setLinks(originator, links);
  }

  private void merge(int originator, Tc.Content tc, long expiry) {
    if (partials.length == 0) {
      partials = new PartialAdvertisement[originators.length / 2];
    }
    PartialAdvertisement partial = partials[originator];
    if (partial == null) {
      partial = new PartialAdvertisement();
      partial.add(graph.linksOf(originator), expiry(originator));
      partials[originator] = partial;
    }
    partial.add(tc.neighbours(), expiry);
    originators[2 * originator + 1] = tc.ansn() | HAS_LINKS | PARTIAL;
    publish(originator, partial);
  }

  private void publish(int originator, PartialAdvertisement partial) {
    Adjacency links = partial.links();
    if (!links.equals(graph.linksOf(originator))) {
      graph.setLinks(originator, links);
    }
  }

  private boolean has(int originator, int flag) {
    return (state(originator) & flag) != 0;
  }

  private int state(int originator) {
    return (int) originators[2 * originator + 1];
  }
}

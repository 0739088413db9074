package org.hopsim.protocols.olsr;

import java.util.Objects;
import org.hopsim.protocols.common.Sequence16;
import org.hopsim.protocols.wire.rfc3626.TcBody;
import org.jspecify.annotations.Nullable;

/**
 * The topology tuples of RFC 3626 section 9.5. Those of one originator stay in the TC that brought
 * them, and expire by their time alone, so a TC costs the same whatever it lists.
 */
final class TopologySet {
  private final @Nullable TcBody[] advertisements;
  private final long[] expiries;
  private long version;

  TopologySet(int networkSize) {
    advertisements = new TcBody[networkSize];
    expiries = new long[networkSize];
  }

  /** Rises when a TC adds or removes tuples, but not when they expire. */
  long version() {
    return version;
  }

  /** An originator's tuples; null if it has none. */
  @Nullable TcBody of(int originator, long now) {
    return expiries[originator] > now ? advertisements[originator] : null;
  }

  long expiry(int originator) {
    return expiries[originator];
  }

  void receive(int originator, TcBody tc, long validity, long now) {
    TcBody known = of(originator, now);
    if (known != null && Sequence16.isNewer(known.ansn(), tc.ansn())) {
      return;
    }
    if (known == null || known.ansn() != tc.ansn()) {
      replace(originator, tc.neighbours().size() == 0 ? null : tc, known);
    } else if (!known.equals(tc)) {
      // Another part of an advertisement that is too long for one message.
      replace(originator, new TcBody(tc.ansn(), known.neighbours().union(tc.neighbours())), known);
    }
    expiries[originator] = now + validity;
  }

  private void replace(int originator, @Nullable TcBody tuples, @Nullable TcBody before) {
    advertisements[originator] = tuples;
    version += Objects.equals(tuples, before) ? 0 : 1;
  }
}

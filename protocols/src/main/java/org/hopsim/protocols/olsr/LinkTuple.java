package org.hopsim.protocols.olsr;

import static java.util.Objects.requireNonNull;

import org.hopsim.protocols.wire.rfc3626.LinkBlock;
import org.jspecify.annotations.Nullable;

/**
 * All that is known of one neighbour. With one interface, its link, neighbour and MPR selector
 * tuples (RFC 3626 section 4) are one. A time that is not after now has expired.
 */
final class LinkTuple {
  final int router;
  final TwoHopTuples twoHop = new TwoHopTuples();

  /** Null without hysteresis. */
  final @Nullable LinkQuality quality;

  long symmetricUntil;
  long heardUntil;
  long lostUntil;
  long expiry;
  long selectorUntil;
  boolean pending;
  int willingness;
  boolean safe = true;

  // As of the last time that the link set was brought up to date.
  boolean symmetric;
  boolean selector;

  LinkTuple(int router, @Nullable LinkQuality quality) {
    this.router = router;
    this.quality = quality;
    pending = quality != null;
  }

  /** Sections 6.2 and 14.2. */
  int linkType(long now) {
    if (symmetric) {
      return LinkBlock.SYM_LINK;
    }
    return lostUntil <= now && heardUntil > now ? LinkBlock.ASYM_LINK : LinkBlock.LOST_LINK;
  }

  /** Section 14.2, step 2. */
  boolean isAdvertised(long now) {
    return !pending || lostUntil > now;
  }

  /** Whether routes may lead through this neighbour. */
  boolean relays() {
    return symmetric && willingness != OlsrFactory.WILL_NEVER;
  }

  /** Applies the thresholds of section 14.3 to the quality as it stands. */
  void judge(long now, long holdTime) {
    if (requireNonNull(quality).isHigh()) {
      pending = false;
      lostUntil = 0;
    } else if (quality.isLow()) {
      pending = true;
      lostUntil = Math.min(expiry, now + holdTime);
    }
  }

  /** The first moment after now at which time alone changes the tuple, its 2-hop tuples apart. */
  long nextChange(long now) {
    long next = quality == null ? expiry : Math.min(expiry, quality.silentAt());
    next = symmetricUntil > now ? Math.min(next, symmetricUntil) : next;
    next = selectorUntil > now ? Math.min(next, selectorUntil) : next;
    return lostUntil > now ? Math.min(next, lostUntil) : next;
  }
}

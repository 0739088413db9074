package org.hopsim.protocols.nhdp;

import org.hopsim.api.Time;

/**
 * A Link Tuple (RFC 6130 section 7.1). With one interface and one address per router it is also the
 * Neighbor Tuple.
 */
public final class Link {
  private static final long EXPIRED = -1;

  private final int router;
  private final NhdpParameters parameters;
  private final TwoHopSet twoHop = new TwoHopSet();

  private long heardUntil = EXPIRED;
  private long symmetricUntil = EXPIRED;
  private long expiry;

  private double quality;
  private boolean pending;
  private boolean lost;
  private long helloInterval;
  private long helloMissedAt = Time.NEVER;

  private int inMetric = LinkReport.UNKNOWN_METRIC;
  private int outMetric = LinkReport.UNKNOWN_METRIC;
  private Willingness willingness;
  private boolean floodingSelector;
  private boolean routingSelector;

  // As of the last call of advanceTo. A new link is like a pending one: nobody has been told of it.
  private LinkStatus status = LinkStatus.PENDING;
  private long nextTimeout;

  /** Section 12.5, step 3. */
  Link(Hello first, NhdpParameters parameters, long now) {
    this.parameters = parameters;
    router = first.originator();
    willingness = first.willingness();
    quality = parameters.hysteresis().initialQuality();
    pending = parameters.hysteresis().initialPending();
    expiry = now + first.validity();
  }

  public int router() {
    return router;
  }

  public LinkStatus status() {
    return status;
  }

  public boolean isSymmetric() {
    return status == LinkStatus.SYMMETRIC;
  }

  public double quality() {
    return quality;
  }

  /** From the neighbour to this router. */
  public int inMetric() {
    return inMetric;
  }

  /** From this router to the neighbour. */
  public int outMetric() {
    return outMetric;
  }

  public Willingness willingness() {
    return willingness;
  }

  /** Whether the neighbour chose this router as a flooding MPR. */
  public boolean isFloodingSelector() {
    return floodingSelector;
  }

  /** Whether the neighbour chose this router as a routing MPR. */
  public boolean isRoutingSelector() {
    return routingSelector;
  }

  /** To be used only while the link is symmetric (RFC 7466 section 5). */
  public TwoHopSet twoHop() {
    return twoHop;
  }

  /** When the tuple is removed. */
  public long expiry() {
    return expiry;
  }

  long nextTimeout() {
    return nextTimeout;
  }

  /**
   * Takes in a HELLO from the neighbour.
   *
   * @return whether metrics, willingness or two-hop neighbours changed
   */
  boolean hear(Hello hello, int self, int measuredMetric, long now) {
    // Section 14.3: quality comes first.
    setQuality(parameters.hysteresis().afterHello(quality), now);
    if (parameters.hysteresis().estimated()) {
      helloInterval = hello.interval();
      helloMissedAt = now + helloInterval + helloInterval / 2;
    }
    int oldOutMetric = outMetric;
    long validUntil = now + hello.validity();
    LinkReport aboutUs = hello.reportOn(self);
    if (aboutUs != null) {
      takeReport(aboutUs, validUntil, now);
    }
    // Section 12.5, steps 4.3 to 4.5.
    heardUntil = Math.max(validUntil, symmetricUntil);
    if (pending) {
      expiry = Math.max(expiry, heardUntil);
    }
    prolongIfUsable(now);
    boolean changed =
        outMetric != oldOutMetric
            || inMetric != measuredMetric
            || !willingness.equals(hello.willingness());
    inMetric = measuredMetric;
    willingness = hello.willingness();
    // RFC 7466 section 4.2: two-hop tuples are kept up while the link is only rejected for quality.
    if (symmetricUntil > now) {
      changed |= twoHop.update(hello.reports(), self, validUntil);
    }
    return changed;
  }

  /** The link layer gave up on the neighbour: the worst quality, whatever the thresholds. */
  void fail(long now) {
    quality = 0;
    reject(now);
  }

  /**
   * Brings the status up to a time that is not after {@link #nextTimeout}.
   *
   * @return whether two-hop tuples expired
   */
  boolean advanceTo(long time) {
    if (helloMissedAt <= time) {
      helloMissedAt += helloInterval;
      setQuality(parameters.hysteresis().afterMissedHello(quality), time);
    }
    status = statusAt(time);
    if (status != LinkStatus.SYMMETRIC) {
      // RFC 7181 sections 17.2 and 17.3.
      floodingSelector = false;
      routingSelector = false;
    }
    if (symmetricUntil <= time) {
      twoHop.clear();
    }
    boolean twoHopExpired = twoHop.expire(time);
    nextTimeout = Math.min(Math.min(expiry, helloMissedAt), twoHop.earliestExpiry());
    if (heardUntil > time) {
      nextTimeout = Math.min(nextTimeout, symmetricUntil > time ? symmetricUntil : heardUntil);
    }
    return twoHopExpired;
  }

  /** Section 12.5, step 4.1, and RFC 7181 section 15.3.2. */
  private void takeReport(LinkReport report, long validUntil, long now) {
    if (report.status() == LinkStatus.SYMMETRIC || report.status() == LinkStatus.HEARD) {
      symmetricUntil = validUntil;
      outMetric = report.inMetric();
    } else if (report.status() == LinkStatus.LOST && symmetricUntil > now) {
      symmetricUntil = EXPIRED;
      if (statusAt(now) == LinkStatus.HEARD) {
        expiry = now + parameters.linkHoldTime();
      }
    }
    if (report.status() == LinkStatus.SYMMETRIC) {
      floodingSelector = report.floodingMpr();
      routingSelector = report.routingMpr();
    }
  }

  /** Section 14.3. */
  private void setQuality(double newQuality, long now) {
    quality = newQuality;
    if (quality >= parameters.hysteresis().accept()) {
      pending = false;
      lost = false;
      prolongIfUsable(now);
    } else if (quality < parameters.hysteresis().reject()) {
      reject(now);
    }
  }

  private void reject(long now) {
    if (!pending && !lost) {
      lost = true;
      expiry = Math.min(expiry, now + parameters.linkHoldTime());
    }
  }

  private void prolongIfUsable(long now) {
    if (!pending && !lost && heardUntil > now) {
      expiry = Math.max(expiry, heardUntil + parameters.linkHoldTime());
    }
  }

  /** Section 7.1. */
  private LinkStatus statusAt(long time) {
    if (pending) {
      return LinkStatus.PENDING;
    }
    if (lost || heardUntil <= time) {
      return LinkStatus.LOST;
    }
    return symmetricUntil > time ? LinkStatus.SYMMETRIC : LinkStatus.HEARD;
  }
}

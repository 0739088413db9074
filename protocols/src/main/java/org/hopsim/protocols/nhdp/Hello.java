package org.hopsim.protocols.nhdp;

import java.util.List;
import org.hopsim.api.Hash;
import org.hopsim.protocols.wire.TimeCode;
import org.hopsim.protocols.wire.rfc5444.ManetMessage;
import org.hopsim.protocols.wire.rfc5444.WireMessage;
import org.jspecify.annotations.Nullable;

/** A HELLO message (RFC 6130 section 11.1, RFC 7181 section 15.1). */
public final class Hello implements ManetMessage {
  private final int originator;
  private final long validity;
  private final long interval;
  private final Willingness willingness;
  private final List<LinkReport> reports;
  private final int size;
  private final long fingerprint;

  /** The reports must be in order of router number. Times are rounded up as the wire does. */
  public Hello(
      int originator,
      long validity,
      long interval,
      Willingness willingness,
      List<LinkReport> reports) {
    this.originator = originator;
    this.validity = TimeCode.roundUp(validity);
    this.interval = TimeCode.roundUp(interval);
    this.willingness = willingness;
    this.reports = List.copyOf(reports);
    size = toWire().size();
    fingerprint = hashContent();
  }

  public int originator() {
    return originator;
  }

  public long validity() {
    return validity;
  }

  public long interval() {
    return interval;
  }

  public Willingness willingness() {
    return willingness;
  }

  public List<LinkReport> reports() {
    return reports;
  }

  /** Null if the message does not mention the router. */
  public @Nullable LinkReport reportOn(int router) {
    int low = 0;
    int high = reports.size() - 1;
    while (low <= high) {
      int middle = (low + high) >>> 1;
      LinkReport report = reports.get(middle);
      if (report.router() == router) {
        return report;
      } else if (report.router() < router) {
        low = middle + 1;
      } else {
        high = middle - 1;
      }
    }
    return null;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public long fingerprint() {
    return fingerprint;
  }

  @Override
  public WireMessage toWire() {
    return HelloLayout.of(this);
  }

  @Override
  public String toString() {
    return "HELLO from " + originator + " " + reports;
  }

  private long hashContent() {
    long hash = Hash.of(Hash.of(Hash.of(HelloLayout.TYPE, originator), validity), interval);
    hash = Hash.of(hash, HelloLayout.willingnessByte(willingness));
    for (LinkReport report : reports) {
      hash = Hash.of(hash, (long) report.router() << Integer.SIZE | HelloLayout.group(report));
      hash = Hash.of(hash, (long) report.inMetric() << Integer.SIZE | report.outMetric());
    }
    return hash;
  }
}

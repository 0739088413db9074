package org.hopsim.protocols.nhdp;

import java.util.Arrays;
import java.util.List;
import org.hopsim.api.Time;

/** The 2-Hop Tuples behind one neighbour (RFC 6130 section 7.2), in order of router number. */
public final class TwoHopSet {
  private static final int ROUTER = 0;
  private static final int IN_METRIC = 1;
  private static final int OUT_METRIC = 2;
  private static final int EXPIRY = 3;
  private static final int FIELDS = 4;

  private long[] tuples = new long[8 * FIELDS];
  private int size;

  TwoHopSet() {}

  public int size() {
    return size;
  }

  public int router(int index) {
    return (int) tuples[index * FIELDS + ROUTER];
  }

  /** From the two-hop router to the neighbour. */
  public int inMetric(int index) {
    return (int) tuples[index * FIELDS + IN_METRIC];
  }

  /** From the neighbour to the two-hop router. */
  public int outMetric(int index) {
    return (int) tuples[index * FIELDS + OUT_METRIC];
  }

  public long expiry(int index) {
    return tuples[index * FIELDS + EXPIRY];
  }

  /** Negative if the router is not in the set. */
  public int indexOf(int router) {
    int index = seek(0, router);
    return index < size && router(index) == router ? index : -1;
  }

  /**
   * Section 12.6. A router that the HELLO does not mention keeps its tuple until that expires.
   *
   * @return whether more than expiry times changed
   */
  boolean update(List<LinkReport> reports, int self, long expiry) {
    boolean changed = false;
    int index = 0;
    for (int i = 0; i < reports.size(); i++) {
      LinkReport report = reports.get(i);
      index = seek(index, report.router());
      boolean present = index < size && router(index) == report.router();
      if (report.status() == LinkStatus.SYMMETRIC && report.router() != self) {
        changed |=
            !present
                || inMetric(index) != report.inMetric()
                || outMetric(index) != report.outMetric();
        if (!present) {
          openGap(index);
        }
        store(index, report, expiry);
      } else if (present) {
        remove(index);
        changed = true;
      }
    }
    return changed;
  }

  /** Removes the tuples that have expired by then, and tells whether there were any. */
  boolean expire(long time) {
    int before = size;
    for (int index = size - 1; index >= 0; index--) {
      if (expiry(index) <= time) {
        remove(index);
      }
    }
    return size != before;
  }

  long earliestExpiry() {
    long earliest = Time.NEVER;
    for (int index = 0; index < size; index++) {
      earliest = Math.min(earliest, expiry(index));
    }
    return earliest;
  }

  void clear() {
    size = 0;
  }

  private int seek(int from, int router) {
    int index = from;
    while (index < size && router(index) < router) {
      index++;
    }
    return index;
  }

  private void store(int index, LinkReport report, long expiry) {
    tuples[index * FIELDS + ROUTER] = report.router();
    tuples[index * FIELDS + IN_METRIC] = report.inMetric();
    tuples[index * FIELDS + OUT_METRIC] = report.outMetric();
    tuples[index * FIELDS + EXPIRY] = expiry;
  }

  private void openGap(int index) {
    if (size * FIELDS == tuples.length) {
      tuples = Arrays.copyOf(tuples, 2 * tuples.length);
    }
    System.arraycopy(tuples, index * FIELDS, tuples, (index + 1) * FIELDS, (size - index) * FIELDS);
    size++;
  }

  private void remove(int index) {
    size--;
    System.arraycopy(tuples, (index + 1) * FIELDS, tuples, index * FIELDS, (size - index) * FIELDS);
  }
}

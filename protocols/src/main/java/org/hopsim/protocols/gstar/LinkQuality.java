package org.hopsim.protocols.gstar;

import org.hopsim.api.Time;

/** The short-term and long-term expected transmission time of one link (section 2.2.1), in ns. */
final class LinkQuality {
  private static final long PROBE_BITS = 45 * Byte.SIZE;
  private static final int ETTS_IN_SETT = 3;

  private final GstarFactory.Lett rule;
  private final RecentValues etts = new RecentValues(ETTS_IN_SETT);
  private final RecentValues setts;
  private double sett;
  private double lett = Double.NaN;

  LinkQuality(GstarFactory.Lett rule) {
    this.rule = rule;
    this.setts = new RecentValues(rule.samples());
  }

  static long ett(long bitsPerSecond) {
    return Math.max(1, PROBE_BITS * Time.SECOND / bitsPerSecond);
  }

  void sample(long bitsPerSecond) {
    etts.add((double) ett(bitsPerSecond));
    sett = etts.mean();
    if (rule.mode() == GstarFactory.LettMode.MOVING_AVERAGE) {
      setts.add(sett);
      lett = setts.mean();
    } else {
      lett = Double.isNaN(lett) ? sett : lett + rule.alpha() * (sett - lett);
    }
  }

  int sett() {
    return (int) Math.rint(sett);
  }

  int lett() {
    return (int) Math.rint(lett);
  }
}

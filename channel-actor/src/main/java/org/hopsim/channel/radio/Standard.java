package org.hopsim.channel.radio;

import java.util.List;
import java.util.stream.Stream;
import org.hopsim.api.Time;

/** The timing of an 802.11 physical layer (IEEE 802.11-2016, clauses 15 to 18). */
public enum Standard {
  B("802.11b", 20, 10, 31, 2.412e9, 2, 1),
  A("802.11a", 9, 16, 15, 5.18e9, 6, 6),
  G("802.11g", 9, 10, 15, 2.412e9, 6, 6),
  /** No contention, so only its frequency and usual rate count. */
  IDEAL("ideal", 20, 10, 31, 2.412e9, 2, 2);

  public static final int CW_MAX = 1023;

  private static final List<Integer> DSSS_KBPS = List.of(1000, 2000, 5500, 11000);
  private static final List<Integer> OFDM_KBPS =
      List.of(6000, 9000, 12000, 18000, 24000, 36000, 48000, 54000);
  private static final int DSSS_LONG_PREAMBLE_US = 192;
  private static final int OFDM_PREAMBLE_US = 20;
  private static final int OFDM_SYMBOL_US = 4;
  private static final long MICROS_PER_SECOND = 1_000_000;
  private static final int OFDM_SERVICE_AND_TAIL_BITS = 22;
  private static final int ERP_SIGNAL_EXTENSION_US = 6;

  private final String label;
  private final long slot;
  private final long sifs;
  private final int cwMin;
  private final double hertz;
  private final int usualDataKbps;
  private final int usualBasicKbps;

  Standard(
      String label, int slotUs, int sifsUs, int cwMin, double hertz, int dataMbps, int basicMbps) {
    this.label = label;
    this.slot = slotUs * Time.MICROSECOND;
    this.sifs = sifsUs * Time.MICROSECOND;
    this.cwMin = cwMin;
    this.hertz = hertz;
    this.usualDataKbps = dataMbps * 1000;
    this.usualBasicKbps = basicMbps * 1000;
  }

  public String label() {
    return label;
  }

  public long sifs() {
    return sifs;
  }

  public int cwMin() {
    return cwMin;
  }

  long usualSlot() {
    return slot;
  }

  double usualHertz() {
    return hertz;
  }

  long usualDataRate() {
    return usualDataKbps * 1000L;
  }

  long usualBasicRate() {
    return usualBasicKbps * 1000L;
  }

  /** The rates that it offers, rising; none for the ideal radio, which takes any. */
  public List<Integer> ratesKbps() {
    return switch (this) {
      case B -> DSSS_KBPS;
      case A -> OFDM_KBPS;
      case IDEAL -> List.of();
      case G -> Stream.concat(DSSS_KBPS.stream(), OFDM_KBPS.stream()).sorted().toList();
    };
  }

  /** The lowest rate with the same modulation, at which EIFS expects an ACK. */
  public long lowestRateLike(long bitsPerSecond) {
    return (usesDsss(bitsPerSecond) ? DSSS_KBPS : OFDM_KBPS).get(0) * 1000L;
  }

  /** The preamble and PHY header. */
  public long preamble(long bitsPerSecond) {
    return (usesDsss(bitsPerSecond) ? DSSS_LONG_PREAMBLE_US : OFDM_PREAMBLE_US) * Time.MICROSECOND;
  }

  /** How long a frame of so many bytes, MAC header and checksum included, is on the air. */
  public long airtime(int bytes, long bitsPerSecond) {
    long bits = (long) bytes * Byte.SIZE;
    if (usesDsss(bitsPerSecond)) {
      return (DSSS_LONG_PREAMBLE_US + divideUp(bits * MICROS_PER_SECOND, bitsPerSecond))
          * Time.MICROSECOND;
    }
    long symbols =
        divideUp(
            (OFDM_SERVICE_AND_TAIL_BITS + bits) * MICROS_PER_SECOND,
            bitsPerSecond * OFDM_SYMBOL_US);
    int extension = this == G ? ERP_SIGNAL_EXTENSION_US : 0;
    return (OFDM_PREAMBLE_US + symbols * OFDM_SYMBOL_US + extension) * Time.MICROSECOND;
  }

  /** A listed link may have any rate; the standard's own modulation then carries it. */
  public boolean usesDsss(long bitsPerSecond) {
    return this == B || (this == G && (bitsPerSecond < 6_000_000 || bitsPerSecond == 11_000_000));
  }

  private static long divideUp(long dividend, long divisor) {
    return (dividend + divisor - 1) / divisor;
  }
}

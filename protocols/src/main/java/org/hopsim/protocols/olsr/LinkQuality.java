package org.hopsim.protocols.olsr;

import org.hopsim.protocols.common.Sequence16;
import org.hopsim.protocols.olsr.OlsrFactory.LinkHysteresis;

/** The estimate of RFC 3626 section 14.3: a moving average of packets heard (1) and lost (0). */
final class LinkQuality {
  private final LinkHysteresis rule;
  private double value;
  private int lastPacket;
  private long helloInterval;
  private long silentAt;

  /** Losses since the last packet that silence has shown, and that a gap must not count again. */
  private int lostInSilence;

  LinkQuality(LinkHysteresis rule, int firstPacket) {
    this.rule = rule;
    value = rule.scaling();
    lastPacket = firstPacket;
  }

  double value() {
    return value;
  }

  boolean isHigh() {
    return value > rule.high();
  }

  boolean isLow() {
    return value < rule.low();
  }

  /** When the next packet counts as lost if none has come. */
  long silentAt() {
    return silentAt;
  }

  /** Counts the packets that a gap before this sequence number shows to be lost. */
  void countGap(int packet) {
    int lost = Sequence16.ahead(packet, lastPacket) - 1 - lostInSilence;
    if (lost > 0) {
      value *= StrictMath.pow(1 - rule.scaling(), lost);
    }
    lastPacket = packet;
    lostInSilence = 0;
  }

  void countHeard(long now) {
    value = (1 - rule.scaling()) * value + rule.scaling();
    expectHellos(helloInterval, now);
  }

  /** Half an interval of grace, since a HELLO that is on time may still wait for the medium. */
  void expectHellos(long interval, long now) {
    helloInterval = interval;
    silentAt = now + interval + interval / 2;
  }

  void countSilence() {
    value *= 1 - rule.scaling();
    lostInSilence++;
    silentAt += helloInterval;
  }
}

package org.hopsim.channel.mac;

import org.hopsim.api.Node;
import org.hopsim.api.Packet;
import org.hopsim.channel.radio.FrameType;
import org.hopsim.channel.radio.Propagation;
import org.hopsim.channel.radio.RadioSettings;
import org.hopsim.channel.radio.Standard;

/**
 * The intervals of the DCF that follow from the radio's settings (IEEE 802.11-2016, 10.3.2.3).
 *
 * @param responseTimeout from the end of a frame until its CTS or ACK must have begun
 */
public record DcfTiming(
    RadioSettings radio,
    long slot,
    long sifs,
    long difs,
    long eifs,
    long responseTimeout,
    long ctsAirtime,
    long ackAirtime) {

  public static DcfTiming of(RadioSettings radio) {
    Standard standard = radio.standard();
    long basic = radio.basicBitsPerSecond();
    long sifs = standard.sifs();
    long difs = sifs + 2 * radio.slot();
    int ackBytes = FrameType.ACK.overheadBytes();
    long roundTrip = 2L * Propagation.delay(radio.propagation().farthestDecoded());
    return new DcfTiming(
        radio,
        radio.slot(),
        sifs,
        difs,
        sifs + standard.airtime(ackBytes, standard.lowestRateLike(basic)) + difs,
        // A slot allows for some propagation; beyond that the timeout grows, like a coverage class.
        sifs + Math.max(radio.slot(), roundTrip) + standard.preamble(basic),
        standard.airtime(FrameType.CTS.overheadBytes(), basic),
        standard.airtime(ackBytes, basic));
  }

  /** The length of the data frame that carries a packet. */
  public static int frameBytes(Packet packet) {
    return FrameType.DATA.overheadBytes() + packet.ipBytes();
  }

  long dataAirtime(Handoff handoff, long bitsPerSecond) {
    return radio.standard().airtime(frameBytes(handoff.packet()), bitsPerSecond);
  }

  boolean needsRts(Handoff handoff) {
    return handoff.nextHop() != Node.BROADCAST
        && frameBytes(handoff.packet()) > radio.rtsThreshold();
  }

  /** How long an RTS holds others back if nothing follows it (10.3.2.4). */
  long unansweredRtsSpan() {
    return sifs + ctsAirtime + responseTimeout + slot;
  }
}

package org.hopsim.channel.mac;

import org.hopsim.api.Hash;
import org.hopsim.api.Node;
import org.hopsim.api.Time;
import org.hopsim.channel.radio.Carrier;
import org.hopsim.channel.radio.FrameType;
import org.hopsim.channel.radio.Transmission;

/** Builds a station's frames, counts them, and keeps the station's share of the digest. */
final class Transmitter {
  private final int station;
  private final DcfTiming timing;
  private long unicast;
  private long broadcast;
  private long rts;
  private long cts;
  private long ack;
  private long retries;
  private long collisions;
  private long received;
  private long digest;

  Transmitter(int station, DcfTiming timing) {
    this.station = station;
    this.timing = timing;
  }

  void copyFrom(Transmitter other) {
    unicast = other.unicast;
    broadcast = other.broadcast;
    rts = other.rts;
    cts = other.cts;
    ack = other.ack;
    retries = other.retries;
    collisions = other.collisions;
    received = other.received;
    digest = other.digest;
  }

  /** A frame with no MAC header, no preamble and no answer. */
  Transmission bare(long now, Handoff handoff, int receiver, long rate, Carrier carrier) {
    broadcast += handoff.nextHop() == Node.BROADCAST ? 1 : 0;
    unicast += handoff.nextHop() == Node.BROADCAST ? 0 : 1;
    long bits = (long) handoff.packet().ipBytes() * Byte.SIZE;
    long end = now + (bits * Time.SECOND + rate - 1) / rate;
    long hash =
        record(now, end, receiver, Hash.of(handoff.fingerprint(), carrier == Carrier.WIRE ? 3 : 2));
    return new Transmission(
        station,
        now,
        end,
        carrier,
        rate,
        FrameType.DATA,
        receiver,
        handoff.serial(),
        false,
        0,
        handoff.packet(),
        handoff.arrival(),
        hash);
  }

  Transmission data(long now, Handoff handoff, long rate, boolean retry) {
    boolean toAll = handoff.nextHop() == Node.BROADCAST;
    broadcast += toAll ? 1 : 0;
    unicast += toAll ? 0 : 1;
    long end = now + timing.dataAirtime(handoff, rate);
    long reserves = toAll ? 0 : timing.sifs() + timing.ackAirtime();
    long hash = record(now, end, handoff.nextHop(), Hash.of(handoff.fingerprint(), retry ? 1 : 0));
    return new Transmission(
        station,
        now,
        end,
        Carrier.DCF,
        rate,
        FrameType.DATA,
        handoff.nextHop(),
        handoff.serial(),
        retry,
        reserves,
        handoff.packet(),
        handoff.arrival(),
        hash);
  }

  Transmission rts(long now, Handoff handoff, long dataRate) {
    rts++;
    long reserves =
        3 * timing.sifs()
            + timing.ctsAirtime()
            + timing.dataAirtime(handoff, dataRate)
            + timing.ackAirtime();
    return control(now, FrameType.RTS, handoff.nextHop(), handoff.serial(), reserves);
  }

  /** The CTS for an RTS, or the ACK for a data frame. */
  Transmission response(long now, Transmission request) {
    if (request.type() == FrameType.DATA) {
      ack++;
      return control(now, FrameType.ACK, request.sender(), request.serial(), 0);
    }
    cts++;
    return control(
        now,
        FrameType.CTS,
        request.sender(),
        request.serial(),
        request.reserves() - timing.sifs() - timing.ctsAirtime());
  }

  void countRetry() {
    retries++;
  }

  void countCollision() {
    collisions++;
  }

  void recordReception(long now, Transmission frame) {
    received++;
    digest += Hash.of(Hash.of(frame.fingerprint(), station), now);
  }

  MacTotals totals() {
    return new MacTotals(unicast, broadcast, rts, cts, ack, retries, collisions, received);
  }

  long digest() {
    return digest;
  }

  private Transmission control(long now, FrameType type, int receiver, int serial, long reserves) {
    long rate = timing.radio().basicBitsPerSecond();
    long end = now + timing.radio().standard().airtime(type.overheadBytes(), rate);
    // Length and Duration field tell the three kinds apart.
    return new Transmission(
        station,
        now,
        end,
        Carrier.DCF,
        rate,
        type,
        receiver,
        serial,
        false,
        reserves,
        null,
        now,
        record(now, end, receiver, reserves));
  }

  /** The digest is a sum, so it does not matter which cell adds what, or when. */
  private long record(long start, long end, int receiver, long content) {
    long hash = Hash.of(Hash.of(Hash.of(Hash.of(content, station), receiver), start), end);
    digest += hash;
    return hash;
  }
}

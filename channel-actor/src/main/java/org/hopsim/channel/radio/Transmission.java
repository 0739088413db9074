package org.hopsim.channel.radio;

import org.hopsim.api.Node;
import org.hopsim.api.Packet;
import org.jspecify.annotations.Nullable;

/**
 * One frame on the air, from {@code start} to {@code end} at its sender.
 *
 * @param receiver a station or {@link Node#BROADCAST}
 * @param serial the sender's number for the packet that the exchange is about
 * @param reserves the Duration field: how long after its end others must keep off the air
 * @param packet null in RTS, CTS and ACK, and in a copy for a cell that can only sense the frame
 * @param queuedAt when the packet entered the sender's interface queue
 * @param fingerprint a hash of all the rest
 */
public record Transmission(
    int sender,
    long start,
    long end,
    Carrier carrier,
    long bitsPerSecond,
    FrameType type,
    int receiver,
    int serial,
    boolean retry,
    long reserves,
    @Nullable Packet packet,
    long queuedAt,
    long fingerprint) {

  /** Whether no station but its receiver notices it. */
  public boolean isDirect() {
    return carrier != Carrier.DCF && receiver != Node.BROADCAST;
  }

  /** Wires and the ideal radio carry the bare IP packet. */
  public int bytes() {
    return (carrier == Carrier.DCF ? type.overheadBytes() : 0)
        + (packet == null ? 0 : packet.ipBytes());
  }

  public boolean isFor(int station) {
    return receiver == station || receiver == Node.BROADCAST;
  }

  /** Equality that holds for copies from another machine, and for copies without their packet. */
  public boolean isSameAs(Transmission other) {
    return sender == other.sender
        && start == other.start
        && end == other.end
        && carrier == other.carrier
        && type == other.type
        && receiver == other.receiver
        && serial == other.serial
        && retry == other.retry
        && reserves == other.reserves;
  }

  public Transmission withoutPacket() {
    return new Transmission(
        sender,
        start,
        end,
        carrier,
        bitsPerSecond,
        type,
        receiver,
        serial,
        retry,
        reserves,
        null,
        queuedAt,
        fingerprint);
  }
}

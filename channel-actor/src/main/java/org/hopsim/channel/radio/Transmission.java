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
 * @param fingerprint a hash of all the rest
 */
public record Transmission(
    int sender,
    long start,
    long end,
    int kbps,
    FrameType type,
    int receiver,
    int serial,
    boolean retry,
    long reserves,
    @Nullable Packet packet,
    long fingerprint) {

  public boolean isFor(int station) {
    return receiver == station || receiver == Node.BROADCAST;
  }

  /** Equality that holds for copies from another machine, and for copies without their packet. */
  public boolean isSameAs(Transmission other) {
    return sender == other.sender
        && start == other.start
        && end == other.end
        && type == other.type
        && receiver == other.receiver
        && serial == other.serial
        && retry == other.retry
        && reserves == other.reserves;
  }

  public Transmission withoutPacket() {
    return new Transmission(
        sender, start, end, kbps, type, receiver, serial, retry, reserves, null, fingerprint);
  }
}

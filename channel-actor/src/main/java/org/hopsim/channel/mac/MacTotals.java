package org.hopsim.channel.mac;

/**
 * Frames put on the air, by kind, and frames lost.
 *
 * @param unicast frames that carry a packet to one neighbour, retries included
 * @param retries attempts after a packet's first
 * @param collisions frames that a station they were meant for, on and in range, lost to another
 *     transmission
 * @param received frames decoded, once for each station, whoever they were meant for
 */
public record MacTotals(
    long unicast,
    long broadcast,
    long rts,
    long cts,
    long ack,
    long retries,
    long collisions,
    long received) {
  public static final MacTotals ZERO = new MacTotals(0, 0, 0, 0, 0, 0, 0, 0);

  /** Frames that carried a packet. */
  public long transmissions() {
    return unicast + broadcast;
  }

  public MacTotals minus(MacTotals other) {
    return new MacTotals(
        unicast - other.unicast,
        broadcast - other.broadcast,
        rts - other.rts,
        cts - other.cts,
        ack - other.ack,
        retries - other.retries,
        collisions - other.collisions,
        received - other.received);
  }

  public MacTotals plus(MacTotals other) {
    return new MacTotals(
        unicast + other.unicast,
        broadcast + other.broadcast,
        rts + other.rts,
        cts + other.cts,
        ack + other.ack,
        retries + other.retries,
        collisions + other.collisions,
        received + other.received);
  }
}

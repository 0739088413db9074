package org.hopsim.api;

/**
 * A routing protocol's packet. One object is shared by all its receivers, so it must be immutable.
 */
public non-sealed interface ControlPacket extends Packet {
  /** The UDP port that it is sent from and to. */
  int port();

  /** The TTL in its IP header. */
  default int timeToLive() {
    return 1;
  }

  /** The UDP payload, {@link #payloadBytes()} long. */
  byte[] encode();

  /** Override this where a hash can be had without encoding. */
  @Override
  default long fingerprint() {
    return Hash.of(0, encode());
  }
}

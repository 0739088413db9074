package org.hopsim.api;

/**
 * A protocol's own header on a datagram. It takes room on the air, but does not count as payload.
 * One object may be shared by many copies, so it must be immutable.
 */
public interface Header {
  /** The header as it stands in front of the payload. */
  byte[] encode();

  /** Override this and {@link #fingerprint} where they can be had without encoding. */
  default int bytes() {
    return encode().length;
  }

  default long fingerprint() {
    return Hash.of(0, encode());
  }
}

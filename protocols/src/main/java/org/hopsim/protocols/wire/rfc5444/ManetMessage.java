package org.hopsim.protocols.wire.rfc5444;

/** A protocol's immutable message, which knows its size and is laid out only on demand. */
public interface ManetMessage {
  /** The encoded length in bytes. */
  int size();

  /** A hash of everything that is encoded. */
  long fingerprint();

  WireMessage toWire();
}

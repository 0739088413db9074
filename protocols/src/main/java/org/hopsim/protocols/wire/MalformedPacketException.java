package org.hopsim.protocols.wire;

/** Bytes that do not follow their wire format. The message gives the offset and the fault. */
public final class MalformedPacketException extends RuntimeException {
  MalformedPacketException(int offset, String fault) {
    super("malformed packet at byte " + offset + ": " + fault);
  }
}

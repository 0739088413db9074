package org.hopsim.protocols.wire.rfc3561;

/** A RREP-ACK (section 5.4). */
public record ReplyAck() implements AodvMessage {
  static final int TYPE = 4;

  @Override
  public int payloadBytes() {
    return 2;
  }

  @Override
  public byte[] encode() {
    return new byte[] {TYPE, 0};
  }
}

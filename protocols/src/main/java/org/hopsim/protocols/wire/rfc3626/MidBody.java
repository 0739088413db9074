package org.hopsim.protocols.wire.rfc3626;

import java.nio.ByteBuffer;

/** A Multiple Interface Declaration (RFC 3626 section 5.1). */
public record MidBody(AddressList interfaces) implements MessageBody {
  static final int TYPE = 3;

  @Override
  public int type() {
    return TYPE;
  }

  @Override
  public int size() {
    return interfaces.bytes();
  }

  @Override
  public long fingerprint() {
    return interfaces.fingerprint();
  }

  @Override
  public void writeTo(ByteBuffer out) {
    interfaces.writeTo(out);
  }
}

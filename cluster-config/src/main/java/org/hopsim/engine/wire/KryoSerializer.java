package org.hopsim.engine.wire;

import akka.serialization.JSerializer;

/** Lets Akka use the {@link Codec}. */
public final class KryoSerializer extends JSerializer {
  private static final int IDENTIFIER = 802_011;

  @Override
  public int identifier() {
    return IDENTIFIER;
  }

  @Override
  public boolean includeManifest() {
    return false;
  }

  @Override
  public byte[] toBinary(Object message) {
    return Codec.encode(message);
  }

  @Override
  public Object fromBinaryJava(byte[] bytes, Class<?> manifest) {
    return Codec.decode(bytes, WireMessage.class);
  }
}

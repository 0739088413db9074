package org.hopsim.protocols.wire.rfc3626;

import java.nio.ByteBuffer;
import org.hopsim.protocols.wire.Octets;

/** A message of a type that RFC 3626 does not define. It is kept as it came, to be forwarded. */
public record UnknownBody(int type, Octets content) implements MessageBody {
  @Override
  public int size() {
    return content.length();
  }

  @Override
  public long fingerprint() {
    return content.hashCode();
  }

  @Override
  public void writeTo(ByteBuffer out) {
    content.writeTo(out, 0, content.length());
  }
}

package org.hopsim.protocols.wire.rfc3626;

import java.nio.ByteBuffer;
import org.hopsim.api.Hash;
import org.hopsim.protocols.wire.WireReader;

/** A Topology Control message (RFC 3626 section 9.1). */
public record TcBody(int ansn, AddressList neighbours) implements MessageBody {
  static final int TYPE = 2;

  private static final int FIXED_BYTES = 4;

  static TcBody read(WireReader in) {
    int ansn = in.uint16("ANSN");
    in.uint16("reserved field");
    return new TcBody(ansn, AddressList.read(in));
  }

  @Override
  public int type() {
    return TYPE;
  }

  @Override
  public int size() {
    return FIXED_BYTES + neighbours.bytes();
  }

  @Override
  public long fingerprint() {
    return Hash.of(neighbours.fingerprint(), ansn);
  }

  @Override
  public void writeTo(ByteBuffer out) {
    out.putShort((short) ansn).putShort((short) 0);
    neighbours.writeTo(out);
  }
}

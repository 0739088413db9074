package org.hopsim.protocols.gstar;

import org.hopsim.api.Hash;
import org.hopsim.api.Header;

/** What stands before the payload of a DATA packet (figure 3.10). */
record DataHeader(int sender, ChunkLabel label, int index, int payloadBytes) implements Header {
  static final int BYTES = ChunkLabel.HEAD_BYTES + 2 * Integer.BYTES;

  private static final int TYPE = 7;

  @Override
  public int bytes() {
    return BYTES;
  }

  @Override
  public byte[] encode() {
    return label.head(TYPE, sender).add(index).add(payloadBytes).toBytes();
  }

  @Override
  public long fingerprint() {
    return Hash.of(label.fingerprint(TYPE), index);
  }
}

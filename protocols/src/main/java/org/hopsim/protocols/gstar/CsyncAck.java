package org.hopsim.protocols.gstar;

import java.nio.ByteBuffer;
import java.util.BitSet;
import org.hopsim.api.Hash;

/**
 * Answers a CSYNC with a byte for each packet of the chunk (figure 3.9).
 *
 * @param bitmap never changed once it is here
 */
record CsyncAck(Csync offer, BitSet bitmap) implements Message {
  private static final int TYPE = 6;

  boolean isComplete() {
    return bitmap.cardinality() == offer.packets();
  }

  @Override
  public int payloadBytes() {
    return ChunkLabel.HEAD_BYTES + Integer.BYTES + offer.packets();
  }

  @Override
  public byte[] encode() {
    ByteBuffer out = ByteBuffer.allocate(payloadBytes());
    out.put(offer.label().head(TYPE, offer.sender()).add(offer.packets()).toBytes());
    for (int i = 0; i < offer.packets(); i++) {
      out.put((byte) (bitmap.get(i) ? 1 : 0));
    }
    return out.array();
  }

  @Override
  public long fingerprint() {
    return Hash.of(offer.label().fingerprint(TYPE), bitmap.toByteArray());
  }
}

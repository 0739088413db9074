package org.hopsim.protocols.gstar;

import org.hopsim.api.Hash;

/**
 * Offers a chunk, and asks which of its packets have arrived (figure 3.6).
 *
 * @param bytes the chunk's payload, sent as a last row where storage is finite; otherwise 0
 */
record Csync(int sender, ChunkLabel label, int packets, int bytes) implements Message {
  /** The thesis gives 5 to both this and the D-LSA. */
  private static final int TYPE = 8;

  @Override
  public int payloadBytes() {
    return ChunkLabel.HEAD_BYTES + Integer.BYTES * (bytes > 0 ? 2 : 1);
  }

  @Override
  public byte[] encode() {
    Words words = label.head(TYPE, sender).add(packets);
    return (bytes > 0 ? words.add(bytes) : words).toBytes();
  }

  @Override
  public long fingerprint() {
    return Hash.of(label.fingerprint(TYPE), packets);
  }
}

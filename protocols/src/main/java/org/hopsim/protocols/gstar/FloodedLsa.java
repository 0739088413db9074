package org.hopsim.protocols.gstar;

import org.hopsim.api.Hash;
import org.hopsim.protocols.common.Adjacency;

/**
 * An F-LSA (figure 2.3): the SETT and LETT of the links to one router's neighbours.
 *
 * @param freeStorage a share, sent as a last row only where paths are weighed by it
 */
record FloodedLsa(int origin, int sequence, Adjacency sett, Adjacency lett, float freeStorage)
    implements Message {
  static final float NOT_TOLD = -1;

  private static final int TYPE = 2;
  private static final int LINK_BYTES = 12;
  static final int MAX_LINKS = (MAX_PAYLOAD_BYTES - LIST_HEAD_BYTES - Float.BYTES) / LINK_BYTES;

  boolean tellsStorage() {
    return freeStorage >= 0;
  }

  @Override
  public int payloadBytes() {
    return LIST_HEAD_BYTES + LINK_BYTES * sett.size() + (tellsStorage() ? Float.BYTES : 0);
  }

  @Override
  public byte[] encode() {
    Words words = new Words().add(TYPE).address(origin).add(sequence).add(sett.size());
    for (int i = 0; i < sett.size(); i++) {
      words.address(sett.router(i)).add(sett.metric(i)).add(lett.metric(i));
    }
    return (tellsStorage() ? words.share(freeStorage) : words).toBytes();
  }

  @Override
  public long fingerprint() {
    long head =
        Hash.of(Hash.of(Hash.of(TYPE, origin), sequence), Float.floatToIntBits(freeStorage));
    return lett.fingerprint(sett.fingerprint(head));
  }
}

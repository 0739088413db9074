package org.hopsim.protocols.gstar;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.nio.ByteBuffer;
import org.hopsim.protocols.wire.Ipv4;

/** Lays out a packet as the thesis draws it: in rows of 32 bits. */
final class Words {
  private final IntArrayList words = new IntArrayList();

  Words add(int word) {
    words.add(word);
    return this;
  }

  Words address(int router) {
    return add(Ipv4.addressOf(router));
  }

  /** As an IEEE 754 single. */
  Words share(float share) {
    return add(Float.floatToIntBits(share));
  }

  byte[] toBytes() {
    ByteBuffer out = ByteBuffer.allocate(Integer.BYTES * words.size());
    out.asIntBuffer().put(words.toIntArray());
    return out.array();
  }
}

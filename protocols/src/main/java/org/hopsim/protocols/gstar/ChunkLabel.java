package org.hopsim.protocols.gstar;

import org.hopsim.api.Hash;

/**
 * Names one copy of a chunk in the transport's packets.
 *
 * @param hops the links that the copy has crossed. The thesis has no such field, so its routers
 *     take a chunk that a change of route brings back for one that they have, and it is lost.
 */
record ChunkLabel(int source, int id, int destination, int hops) {
  static final int HEAD_BYTES = 20;

  /** The same for all copies of a chunk. */
  long key() {
    return (long) source << Integer.SIZE | id;
  }

  ChunkLabel afterHop() {
    return new ChunkLabel(source, id, destination, hops + 1);
  }

  /** The rows that figures 3.6, 3.9 and 3.10 share. The hops fill the type's three spare bytes. */
  Words head(int type, int sender) {
    return new Words()
        .add(hops << Byte.SIZE | type)
        .address(sender)
        .add(id)
        .address(source)
        .address(destination);
  }

  long fingerprint(int type) {
    return Hash.of(Hash.of(type, key()), hops);
  }
}

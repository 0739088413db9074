package org.hopsim.protocols.gstar;

import java.util.List;
import org.hopsim.api.Hash;

/** A D-LSA (figure 2.7): the availability of each router that one has met, in router order. */
record DisseminatedLsa(int origin, int sequence, List<DisseminatedLsa.Link> links)
    implements Message {
  record Link(int router, float availability) {}

  private static final int TYPE = 5;
  private static final int LINK_BYTES = 8;
  static final int MAX_LINKS = (MAX_PAYLOAD_BYTES - LIST_HEAD_BYTES) / LINK_BYTES;

  @Override
  public int payloadBytes() {
    return LIST_HEAD_BYTES + LINK_BYTES * links.size();
  }

  @Override
  public byte[] encode() {
    Words words = new Words().add(TYPE).address(origin).add(sequence).add(links.size());
    links.forEach(link -> words.address(link.router()).share(link.availability()));
    return words.toBytes();
  }

  @Override
  public long fingerprint() {
    long hash = Hash.of(Hash.of(TYPE, origin), sequence);
    for (Link link : links) {
      int bits = Float.floatToIntBits(link.availability());
      hash = Hash.of(hash, (long) link.router() << Integer.SIZE | bits);
    }
    return hash;
  }
}

package org.hopsim.protocols.gstar;

import java.util.List;
import org.hopsim.api.Hash;

/** The D-LSAs that a router has (figure 2.5) or, as an ACK, those that it asks for (figure 2.6). */
record SummaryVector(boolean ack, int sender, int sequence, List<SummaryVector.Entry> entries)
    implements Message {
  record Entry(int origin, int sequence) {}

  private static final int TYPE = 3;
  private static final int ACK_TYPE = 4;
  private static final int ENTRY_BYTES = 8;
  static final int MAX_ENTRIES = (MAX_PAYLOAD_BYTES - LIST_HEAD_BYTES) / ENTRY_BYTES;

  @Override
  public int payloadBytes() {
    return LIST_HEAD_BYTES + ENTRY_BYTES * entries.size();
  }

  @Override
  public byte[] encode() {
    Words words = new Words().add(ack ? ACK_TYPE : TYPE).address(sender).add(sequence);
    words.add(entries.size());
    entries.forEach(entry -> words.address(entry.origin()).add(entry.sequence()));
    return words.toBytes();
  }

  @Override
  public long fingerprint() {
    long hash = Hash.of(Hash.of(ack ? ACK_TYPE : TYPE, sender), sequence);
    for (Entry entry : entries) {
      hash = Hash.of(hash, (long) entry.origin() << Integer.SIZE | entry.sequence());
    }
    return hash;
  }
}

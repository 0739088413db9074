package org.hopsim.protocols.gstar;

import org.hopsim.api.Hash;

/** Figure 2.2. */
record LinkProbe(int sender, int sequence) implements Message {
  private static final int TYPE = 1;

  @Override
  public int payloadBytes() {
    return 12;
  }

  @Override
  public byte[] encode() {
    return new Words().add(TYPE).address(sender).add(sequence).toBytes();
  }

  @Override
  public long fingerprint() {
    return Hash.of(Hash.of(TYPE, sender), sequence);
  }
}

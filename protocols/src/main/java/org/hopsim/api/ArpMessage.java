package org.hopsim.api;

/**
 * An ARP request or reply (RFC 826), under {@code radio.arp}. Routers exchange these by themselves:
 * a protocol never sees one.
 *
 * @param target the router whose address is asked for, or that is answered
 */
public record ArpMessage(boolean request, int sender, int target) implements Packet {
  /** It is no UDP packet, but its 28 bytes are just as many as {@link #HEADER_BYTES}. */
  @Override
  public int payloadBytes() {
    return 0;
  }

  @Override
  public long fingerprint() {
    return Hash.of(Hash.of(request ? 1 : 2, sender), target);
  }
}

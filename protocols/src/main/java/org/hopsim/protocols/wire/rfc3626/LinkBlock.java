package org.hopsim.protocols.wire.rfc3626;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import org.hopsim.api.Hash;
import org.hopsim.protocols.wire.Octets;
import org.hopsim.protocols.wire.WireReader;

/**
 * The neighbours that a HELLO lists under one link code (RFC 3626 section 6.1.1).
 *
 * @param zones one byte for each address in a HELLO with zones; otherwise none
 */
public record LinkBlock(int code, AddressList addresses, Octets zones) {
  public static final int UNSPEC_LINK = 0;
  public static final int ASYM_LINK = 1;
  public static final int SYM_LINK = 2;
  public static final int LOST_LINK = 3;

  public static final int NOT_NEIGH = 0;
  public static final int SYM_NEIGH = 1;
  public static final int MPR_NEIGH = 2;

  public static final byte SAFE = 0;
  public static final byte UNSAFE = 1;

  private static final int HEADER_BYTES = 4;

  public static int code(int linkType, int neighbourType) {
    return neighbourType << 2 | linkType;
  }

  static LinkBlock read(WireReader hello, boolean zoned) {
    int code = hello.uint8("link code");
    hello.uint8("reserved field");
    WireReader in = hello.element(hello.uint16("link message size") - HEADER_BYTES, "link message");
    IntArrayList addresses = new IntArrayList();
    ByteArrayOutputStream zones = new ByteArrayOutputStream();
    while (in.hasMore()) {
      addresses.add(in.int32("neighbour address"));
      if (zoned) {
        zones.write(in.uint8("zone"));
      }
    }
    return new LinkBlock(
        code, AddressList.of(addresses.toIntArray()), Octets.of(zones.toByteArray()));
  }

  public int linkType() {
    return code & 3;
  }

  public int neighbourType() {
    return code >> 2;
  }

  /** A block whose code is unknown or contradicts itself must be passed over. */
  public boolean isValid() {
    return neighbourType() <= MPR_NEIGH && code != code(SYM_LINK, NOT_NEIGH);
  }

  /** Whether the sender has that neighbour in its safe zone. Without zones, all are safe. */
  public boolean isSafe(int index) {
    return zones.length() == 0 || zones.at(index) == SAFE;
  }

  int size() {
    return HEADER_BYTES + addresses.bytes() + zones.length();
  }

  long fingerprint() {
    return Hash.of(Hash.of(addresses.fingerprint(), code), zones.hashCode());
  }

  void writeTo(ByteBuffer out) {
    out.put((byte) code).put((byte) 0).putShort((short) size());
    for (int i = 0; i < addresses.size(); i++) {
      out.putInt(addresses.get(i));
      if (zones.length() > 0) {
        zones.writeTo(out, i, i + 1);
      }
    }
  }
}

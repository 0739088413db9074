package org.hopsim.protocols.prophet;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;
import org.hopsim.protocols.wire.Ipv4;
import org.hopsim.protocols.wire.Octets;
import org.hopsim.protocols.wire.WireReader;

/**
 * The part of a routing information base that covers the routers from one number up to, but
 * without, another. On the wire: those two addresses, then an address and a 16-bit value for each.
 */
record Rib(int from, int to, SortedMap<Integer, Double> values) {
  /** The step of a value on the wire (section 4.3.4). */
  static final double RESOLUTION = 1.0 / 0xffff;

  private static final int HEAD_BYTES = 2 * Ipv4.ADDRESS_BYTES;
  private static final int ENTRY_BYTES = Ipv4.ADDRESS_BYTES + Short.BYTES;

  /** Parts that cover all routers. There is one even for an empty table. */
  static List<Octets> encode(NavigableMap<Integer, Double> values, int routers, int maxBytes) {
    List<Integer> listed = List.copyOf(values.keySet());
    int perPart = (maxBytes - HEAD_BYTES) / ENTRY_BYTES;
    List<Octets> parts = new ArrayList<>();
    for (int from = 0, next = perPart; from < routers; next += perPart) {
      int to = next < listed.size() ? listed.get(next) : routers;
      parts.add(new Rib(from, to, values.subMap(from, to)).encode());
      from = to;
    }
    return parts;
  }

  /** Values are rounded down, so that a neighbour never looks better than it is. */
  private Octets encode() {
    ByteBuffer out = ByteBuffer.allocate(HEAD_BYTES + ENTRY_BYTES * values.size());
    out.putInt(Ipv4.addressOf(from)).putInt(Ipv4.addressOf(to));
    values.forEach(
        (router, value) ->
            out.putInt(Ipv4.addressOf(router)).putShort((short) (int) (value / RESOLUTION)));
    return Octets.of(out.array());
  }

  static Rib decode(Octets notice) {
    ByteBuffer bytes = ByteBuffer.allocate(notice.length());
    notice.writeTo(bytes, 0, notice.length());
    WireReader in = new WireReader(bytes.array());
    int from = Ipv4.routerOf(in.int32("first address"));
    int to = Ipv4.routerOf(in.int32("end address"));
    in.require(from < to, "the range of addresses is empty");
    SortedMap<Integer, Double> values = new TreeMap<>();
    while (in.hasMore()) {
      values.put(Ipv4.routerOf(in.int32("address")), in.uint16("predictability") * RESOLUTION);
    }
    return new Rib(from, to, values);
  }
}

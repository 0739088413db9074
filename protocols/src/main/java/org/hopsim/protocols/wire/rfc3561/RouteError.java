package org.hopsim.protocols.wire.rfc3561;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.hopsim.protocols.wire.WireReader;

/**
 * A RERR (section 5.3).
 *
 * @param noDelete the N flag: the route was repaired, and has become longer
 */
public record RouteError(boolean noDelete, List<Unreachable> unreachable) implements AodvMessage {
  /** As many as fit an IP packet of 1500 bytes. */
  public static final int MAX_DESTINATIONS = 183;

  static final int TYPE = 3;
  private static final int NO_DELETE = 0x80;

  /** A destination that can no longer be reached. */
  public record Unreachable(int destination, int sequence) {}

  public RouteError {
    unreachable = List.copyOf(unreachable);
  }

  static RouteError read(WireReader in, int flags) {
    in.uint8("reserved");
    int count = in.uint8("destination count");
    in.require(count > 0, "a RERR names no destination");
    List<Unreachable> unreachable = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      unreachable.add(new Unreachable(in.int32("destination"), in.int32("sequence number")));
    }
    return new RouteError((flags & NO_DELETE) != 0, unreachable);
  }

  @Override
  public int payloadBytes() {
    return Integer.BYTES * (1 + 2 * unreachable.size());
  }

  @Override
  public byte[] encode() {
    ByteBuffer out = ByteBuffer.allocate(payloadBytes());
    out.put((byte) TYPE).put((byte) (noDelete ? NO_DELETE : 0));
    out.put((byte) 0).put((byte) unreachable.size());
    unreachable.forEach(lost -> out.putInt(lost.destination()).putInt(lost.sequence()));
    return out.array();
  }
}

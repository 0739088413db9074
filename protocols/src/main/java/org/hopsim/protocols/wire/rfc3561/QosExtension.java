package org.hopsim.protocols.wire.rfc3561;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.hopsim.protocols.wire.WireReader;

/**
 * An extension (section 9) of QoS AODV, with a value of 32 bits. RR-7358 gives no format, so the
 * types are our own, from the range that other routers skip.
 */
public record QosExtension(Type type, int value) {
  private static final int BYTES = 2 + Integer.BYTES;

  /** What the value means. Whole numbers have no sign. */
  public enum Type {
    /** 1 is voice, 2 video and 3 data. */
    TRAFFIC_CLASS(64),
    /** Of the route's narrowest link, in kb/s. */
    BANDWIDTH(65),
    /** Of the whole route, in microseconds. */
    LATENCY(66),
    /** Of the whole route, as an IEEE 754 single. */
    BIT_ERROR_RATE(67);

    private final int code;

    Type(int code) {
      this.code = code;
    }
  }

  /** Reads to the end of a message, passing over the other extensions that may be skipped. */
  static List<QosExtension> readAll(WireReader in) {
    List<QosExtension> known = new ArrayList<>();
    while (in.hasMore()) {
      int code = in.uint8("extension type");
      in.require(code <= Byte.MAX_VALUE, "extension " + code + " may not be skipped");
      int length = in.uint8("extension length");
      WireReader value = in.element(length, "extension");
      for (Type type : Type.values()) {
        if (type.code == code && length == Integer.BYTES) {
          known.add(new QosExtension(type, value.int32("extension value")));
        }
      }
    }
    return known;
  }

  static int bytes(List<QosExtension> extensions) {
    return BYTES * extensions.size();
  }

  static void writeAll(ByteBuffer message, List<QosExtension> extensions) {
    for (QosExtension extension : extensions) {
      message.put((byte) extension.type.code).put((byte) Integer.BYTES).putInt(extension.value);
    }
  }
}

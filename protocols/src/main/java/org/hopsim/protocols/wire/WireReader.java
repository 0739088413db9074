package org.hopsim.protocols.wire;

import java.nio.ByteBuffer;
import java.util.Arrays;

/** Reads fields in network byte order, and never past the end of the enclosing element. */
public final class WireReader {
  private final byte[] bytes;
  private final int end;
  private int position;

  public WireReader(byte[] bytes) {
    this(bytes, 0, bytes.length);
  }

  private WireReader(byte[] bytes, int position, int end) {
    this.bytes = bytes;
    this.position = position;
    this.end = end;
  }

  public boolean hasMore() {
    return position < end;
  }

  public int uint8(String field) {
    return Byte.toUnsignedInt(bytes[skip(1, field)]);
  }

  public int uint16(String field) {
    int at = skip(2, field);
    return Byte.toUnsignedInt(bytes[at]) << Byte.SIZE | Byte.toUnsignedInt(bytes[at + 1]);
  }

  public int int32(String field) {
    return ByteBuffer.wrap(bytes).getInt(skip(Integer.BYTES, field));
  }

  public Octets octets(int length, String field) {
    int at = skip(length, field);
    return Octets.of(Arrays.copyOfRange(bytes, at, at + length));
  }

  public void readInto(byte[] target, int offset, int length, String field) {
    System.arraycopy(bytes, skip(length, field), target, offset, length);
  }

  /** A reader for the next so many bytes, which this one passes over. */
  public WireReader element(int length, String name) {
    int at = skip(length, name);
    return new WireReader(bytes, at, at + length);
  }

  /** Rejects the packet unless the condition holds. */
  public void require(boolean condition, String fault) {
    if (!condition) {
      throw new MalformedPacketException(position, fault);
    }
  }

  private int skip(int length, String field) {
    if (length < 0 || length > end - position) {
      throw new MalformedPacketException(
          position, field + " needs " + length + " bytes, and " + (end - position) + " are left");
    }
    position += length;
    return position - length;
  }
}

package org.hopsim.protocols.wire.rfc3626;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.hopsim.api.Hash;
import org.hopsim.protocols.wire.WireReader;

/**
 * A HELLO (RFC 3626 section 6.1).
 *
 * @param zoned whether a zone byte follows each address
 * @param htime an {@link OlsrTime} code
 */
public record HelloBody(boolean zoned, int htime, int willingness, List<LinkBlock> blocks)
    implements MessageBody {
  static final int TYPE = 1;

  /** From the private range, so that a reader that knows no zone bytes does not misread them. */
  static final int ZONED_TYPE = 160;

  private static final int FIXED_BYTES = 4;

  public HelloBody {
    blocks = List.copyOf(blocks);
  }

  static HelloBody read(WireReader in, boolean zoned) {
    in.uint16("reserved field");
    int htime = in.uint8("Htime");
    int willingness = in.uint8("willingness");
    List<LinkBlock> blocks = new ArrayList<>();
    while (in.hasMore()) {
      blocks.add(LinkBlock.read(in, zoned));
    }
    return new HelloBody(zoned, htime, willingness, blocks);
  }

  @Override
  public int type() {
    return zoned ? ZONED_TYPE : TYPE;
  }

  @Override
  public int size() {
    int size = FIXED_BYTES;
    for (LinkBlock block : blocks) {
      size += block.size();
    }
    return size;
  }

  @Override
  public long fingerprint() {
    long hash = Hash.of(htime, willingness);
    for (LinkBlock block : blocks) {
      hash = Hash.of(hash, block.fingerprint());
    }
    return hash;
  }

  @Override
  public void writeTo(ByteBuffer out) {
    out.putShort((short) 0).put((byte) htime).put((byte) willingness);
    blocks.forEach(block -> block.writeTo(out));
  }
}

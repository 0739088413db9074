package org.hopsim.engine;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.hopsim.engine.wire.Codec;
import org.hopsim.node.ledger.Ledger;

/**
 * A whole run between two windows. It can go on with any number of cells, but only in the build
 * that took it.
 *
 * @param parts the coordinator's ledger, then the nodes of each cell
 */
public record Checkpoint(long time, List<byte[]> parts) {
  /** Encodes and compresses one part. */
  public static byte[] pack(Object state) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    try (OutputStream stream = new DeflaterOutputStream(bytes, deflater)) {
      Codec.encode(state, stream);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      deflater.end();
    }
    return bytes.toByteArray();
  }

  static <T> T unpack(byte[] part, Class<T> type) {
    try (InputStream stream = new InflaterInputStream(new ByteArrayInputStream(part))) {
      return Codec.decode(stream, type);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Ledger ledger() {
    return unpack(parts.get(0), Ledger.class);
  }

  List<byte[]> cells() {
    return parts.subList(1, parts.size());
  }
}

package org.hopsim.engine.store;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.hopsim.engine.store.record.Input;

/** The text of input files, gzipped, once per content. */
final class InputTable {
  private InputTable() {}

  static void add(Sql sql, String run, List<Input> inputs) throws SQLException {
    for (Input input : inputs) {
      // Checking the stored copy keeps a damaged one from spoiling new runs too.
      if (text(sql, input).isEmpty()) {
        sql.update("delete from hopsim_inputs where sha256 = ?", input.sha256());
        sql.update(
            "insert into hopsim_inputs values (?, ?)",
            input.sha256(),
            pack(requireNonNull(input.text())));
      }
      sql.update(
          "insert into hopsim_run_inputs values (?, ?) on conflict do nothing",
          run,
          input.sha256());
    }
  }

  /** Empty if it is missing or damaged. */
  static Optional<String> text(Sql sql, Input input) throws SQLException {
    return sql
        .query(
            "select content from hopsim_inputs where sha256 = ?",
            row -> row.getBytes(1),
            input.sha256())
        .stream()
        .findFirst()
        .flatMap(InputTable::unpack)
        .filter(text -> Input.hash(text).equals(input.sha256()));
  }

  static void dropUnused(Sql sql) throws SQLException {
    sql.update(
        "delete from hopsim_inputs where sha256 not in (select sha256 from hopsim_run_inputs)");
  }

  private static byte[] pack(String text) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new QuickGzip(bytes)) {
      out.write(text.getBytes(StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** At the usual level, packing a large trace takes several times as long as reading it. */
  private static final class QuickGzip extends GZIPOutputStream {
    QuickGzip(OutputStream out) throws IOException {
      super(out, 1 << 16);
      def.setLevel(Deflater.BEST_SPEED);
    }
  }

  private static Optional<String> unpack(byte[] packed) {
    try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(packed))) {
      return Optional.of(new String(in.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException damaged) {
      return Optional.empty();
    }
  }
}

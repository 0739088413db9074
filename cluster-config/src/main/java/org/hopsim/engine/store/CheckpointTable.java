package org.hopsim.engine.store;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.hopsim.engine.Checkpoint;

/** Checkpoints. Each is written in one transaction, so it is there in full or not at all. */
final class CheckpointTable {
  /** Both databases limit a value to about a gigabyte, and copy it whole. */
  private static final int PIECE_BYTES = 8 << 20;

  /** What is known of a checkpoint without reading it. */
  record Header(long time, String build, long checksum) {}

  private CheckpointTable() {}

  static void add(Sql sql, String run, String build, Checkpoint checkpoint) throws SQLException {
    long time = checkpoint.time();
    drop(sql, run, time, time);
    for (int part = 0; part < checkpoint.parts().size(); part++) {
      byte[] bytes = checkpoint.parts().get(part);
      for (int piece = 0; piece <= bytes.length / PIECE_BYTES; piece++) {
        int start = piece * PIECE_BYTES;
        sql.update(
            "insert into hopsim_checkpoint_parts values (?, ?, ?, ?, ?)",
            run,
            time,
            part,
            piece,
            Arrays.copyOfRange(bytes, start, start + Math.min(PIECE_BYTES, bytes.length - start)));
      }
    }
    sql.update(
        "insert into hopsim_checkpoints values (?, ?, ?, ?)",
        run,
        time,
        build,
        checksum(run, checkpoint));
  }

  /** Earliest first. */
  static List<Header> headers(Sql sql, String run) throws SQLException {
    return sql.query(
        "select time, build, checksum from hopsim_checkpoints where run = ? order by time",
        row -> new Header(row.getLong(1), row.getString(2), row.getLong(3)),
        run);
  }

  /** Empty if it is damaged. */
  static Optional<Checkpoint> read(Sql sql, String run, Header header) throws SQLException {
    SortedMap<Integer, ByteArrayOutputStream> parts = new TreeMap<>();
    for (Map.Entry<Integer, byte[]> piece :
        sql.query(
            "select part, content from hopsim_checkpoint_parts where run = ? and time = ? order by part, piece",
            row -> Map.entry(row.getInt(1), row.getBytes(2)),
            run,
            header.time())) {
      parts
          .computeIfAbsent(piece.getKey(), unused -> new ByteArrayOutputStream())
          .writeBytes(piece.getValue());
    }
    return Optional.of(
            new Checkpoint(
                header.time(),
                parts.values().stream().map(ByteArrayOutputStream::toByteArray).toList()))
        .filter(checkpoint -> checksum(run, checkpoint) == header.checksum());
  }

  /** Both ends are included. */
  static void drop(Sql sql, String run, long from, long to) throws SQLException {
    for (String table : List.of("hopsim_checkpoints", "hopsim_checkpoint_parts")) {
      sql.update("delete from " + table + " where run = ? and time between ? and ?", run, from, to);
    }
  }

  /**
   * Keeps the given number, among them the latest few, and drops where they lie closest together.
   */
  static void thin(Sql sql, String run, int keep, int latest) throws SQLException {
    List<Long> times = new ArrayList<>(List.of(0L));
    headers(sql, run).forEach(header -> times.add(header.time()));
    while (times.size() - 1 > keep) {
      int crowded =
          IntStream.range(1, times.size() - latest)
              .boxed()
              .min(Comparator.comparingLong(i -> times.get(i + 1) - times.get(i - 1)))
              .orElseThrow();
      long time = times.remove(crowded);
      drop(sql, run, time, time);
    }
  }

  private static long checksum(String run, Checkpoint checkpoint) {
    CRC32 checksum = new CRC32();
    checksum.update((run + " " + checkpoint.time()).getBytes(StandardCharsets.UTF_8));
    for (byte[] part : checkpoint.parts()) {
      checksum.update(ByteBuffer.allocate(Integer.BYTES).putInt(part.length).array());
      checksum.update(part);
    }
    return checksum.getValue();
  }
}

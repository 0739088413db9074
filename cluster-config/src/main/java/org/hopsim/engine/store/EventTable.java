package org.hopsim.engine.store;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import org.hopsim.api.BadInputException;
import org.hopsim.engine.store.record.RunEvent;

/** The journal's rows: each an event as JSON, under a type name that no refactoring changes. */
final class EventTable {
  private static final Map<Class<? extends RunEvent>, String> TYPES =
      Map.of(
          RunEvent.Started.class, "started.v1",
          RunEvent.Progressed.class, "progressed.v1",
          RunEvent.Resumed.class, "resumed.v1",
          RunEvent.Finished.class, "finished.v1");

  private static final ObjectMapper JSON =
      JsonMapper.builder()
          .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .build();

  /** Sequence numbers start at one. The writer is an incarnation of the run's actor. */
  record Entry(long sequence, String writer, RunEvent event) {}

  private EventTable() {}

  static void append(Sql sql, String run, Entry entry) throws SQLException {
    if (entry.sequence() != highest(sql, run) + 1) {
      throw new StoreException("another process has changed or deleted run " + run);
    }
    String json;
    try {
      json = JSON.writeValueAsString(entry.event());
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
    sql.update(
        "insert into hopsim_journal values (?, ?, ?, ?, ?, ?)",
        run,
        entry.sequence(),
        entry.writer(),
        requireNonNull(TYPES.get(entry.event().getClass())),
        json,
        checksum(json));
  }

  static long highest(Sql sql, String run) throws SQLException {
    return sql.number("select max(sequence) from hopsim_journal where run = ?", run);
  }

  static List<Entry> all(Sql sql, String run) throws SQLException {
    List<Entry> entries =
        sql.query(
            "select * from hopsim_journal where run = ? order by sequence", EventTable::entry, run);
    if (!entries.isEmpty() && entries.get(entries.size() - 1).sequence() != entries.size()) {
      throw damaged(run);
    }
    return entries;
  }

  /** The start and the end of a run, without its time series. */
  static List<Entry> ends(Sql sql, String run) throws SQLException {
    return sql.query(
        "select * from hopsim_journal where run = ? and sequence in (1, ?) order by sequence",
        EventTable::entry,
        run,
        highest(sql, run));
  }

  static StoreException damaged(String run) {
    return new StoreException(
        "the record of run " + run + " is damaged; restore a copy of the store, or delete the run");
  }

  private static Entry entry(ResultSet row) throws SQLException {
    String run = row.getString("run");
    String name = row.getString("type");
    String json = row.getString("event");
    if (checksum(json) != row.getLong("checksum")) {
      throw damaged(run);
    }
    Class<? extends RunEvent> type =
        TYPES.keySet().stream()
            .filter(known -> name.equals(TYPES.get(known)))
            .findFirst()
            .orElseThrow(
                () ->
                    new BadInputException(
                        "run "
                            + run
                            + " is from a newer release, with events of type "
                            + name
                            + "; upgrade hopsim"));
    try {
      return new Entry(
          row.getLong("sequence"), row.getString("writer"), JSON.readValue(json, type));
    } catch (JsonProcessingException e) {
      throw damaged(run);
    }
  }

  private static long checksum(String json) {
    CRC32 checksum = new CRC32();
    checksum.update(json.getBytes(StandardCharsets.UTF_8));
    return checksum.getValue();
  }
}

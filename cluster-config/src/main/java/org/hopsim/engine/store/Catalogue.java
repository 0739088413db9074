package org.hopsim.engine.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import org.hopsim.engine.store.record.Definition;
import org.hopsim.engine.store.record.RunEvent;
import org.hopsim.engine.store.record.Sample;

/**
 * One row per run, changed in the same transaction as the journal, so that lists read no events.
 */
final class Catalogue {
  private Catalogue() {}

  static void apply(Sql sql, String run, RunEvent event) throws SQLException {
    if (event instanceof RunEvent.Started started) {
      add(sql, run, started.definition());
    } else if (event instanceof RunEvent.Progressed progressed) {
      Sample last = progressed.samples().get(progressed.samples().size() - 1);
      sql.update(
          "update hopsim_runs set reached = ?, sent = ?, delivered = ? where run = ?",
          last.time(),
          last.datagrams().sent(),
          last.datagrams().delivered(),
          run);
    } else if (event instanceof RunEvent.Resumed resumed) {
      // A key may stand for the build too, so it must not lead to another build's result.
      sql.update(
          "update hopsim_runs set lookup_key = '', build = ? where run = ? and build <> ?",
          resumed.build(),
          run,
          resumed.build());
      sql.update("update hopsim_runs set reached = ? where run = ?", resumed.from(), run);
    } else {
      sql.update("update hopsim_runs set finished = 1 where run = ?", run);
    }
  }

  /** The latest runs that meet an SQL condition, latest first. */
  static List<RunSummary> latest(Sql sql, int limit, String condition, Object... values)
      throws SQLException {
    return sql.query(
        "select * from hopsim_runs where "
            + condition
            + " order by started_at desc, number desc limit "
            + limit,
        Catalogue::summary,
        values);
  }

  private static void add(Sql sql, String run, Definition definition) throws SQLException {
    sql.update(
        "insert into hopsim_runs values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, 0, 0, 0, 0)",
        run,
        sql.number("select max(number) from hopsim_runs") + 1,
        definition.startedAt(),
        definition.scenario(),
        definition.label(),
        definition.lookupKey(),
        definition.build(),
        definition.protocol(),
        definition.nodes(),
        definition.seed(),
        definition.duration());
  }

  private static RunSummary summary(ResultSet row) throws SQLException {
    return new RunSummary(
        row.getString("run"),
        Instant.ofEpochMilli(row.getLong("started_at")),
        row.getString("scenario"),
        row.getString("label"),
        row.getString("protocol"),
        row.getInt("nodes"),
        row.getLong("seed"),
        row.getLong("duration"),
        row.getLong("reached"),
        row.getInt("finished") != 0,
        row.getLong("sent"),
        row.getLong("delivered"));
  }
}

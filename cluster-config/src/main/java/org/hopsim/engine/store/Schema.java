package org.hopsim.engine.store;

import java.sql.SQLException;
import java.util.List;
import org.hopsim.api.BadInputException;

/** The tables and the version of their format. docs/stored-runs.md describes them. */
final class Schema {
  /** Raised only by a change that earlier releases would misread. */
  static final int FORMAT = 1;

  static final String FORMAT_TABLE = "hopsim_format";

  private static final List<String> DEFINITIONS =
      List.of(
          "create table hopsim_format (version integer not null)",
          """
          create table hopsim_journal (run text not null, sequence bigint not null,
            writer text not null, type text not null, event text not null,
            checksum bigint not null, primary key (run, sequence))""",
          """
          create table hopsim_runs (run text primary key, number bigint not null unique,
            started_at bigint not null, scenario text not null, label text not null,
            lookup_key text not null, build text not null, protocol text not null,
            nodes integer not null, seed bigint not null, duration bigint not null,
            reached bigint not null, finished integer not null, sent bigint not null,
            delivered bigint not null)""",
          "create index hopsim_runs_by_key on hopsim_runs (lookup_key)",
          "create table hopsim_inputs (sha256 text primary key, content BINARY not null)",
          """
          create table hopsim_run_inputs (run text not null, sha256 text not null,
            primary key (run, sha256))""",
          """
          create table hopsim_checkpoints (run text not null, time bigint not null,
            build text not null, checksum bigint not null, primary key (run, time))""",
          """
          create table hopsim_checkpoint_parts (run text not null, time bigint not null,
            part integer not null, piece integer not null, content BINARY not null,
            primary key (run, time, part, piece))""");

  private Schema() {}

  /** False for an empty database. Changes nothing. */
  static boolean isPresent(Database database) {
    return database.read(sql -> isPresent(database, sql));
  }

  static void createIfAbsent(Database database) {
    if (isPresent(database)) {
      return;
    }
    database.prepareEmpty();
    database.write(
        sql -> {
          // Another process may have been quicker.
          if (!isPresent(database, sql)) {
            for (String definition : DEFINITIONS) {
              sql.execute(definition.replace("BINARY", database.binaryType()));
            }
            sql.update("insert into hopsim_format values (?)", FORMAT);
          }
        });
  }

  static BadInputException notAStore(StoreLocation location) {
    return new BadInputException(
        location + " is not a hopsim store, and was left as it is; name another with --store");
  }

  private static boolean isPresent(Database database, Sql sql) throws SQLException {
    List<String> tables = database.tables(sql);
    if (tables.isEmpty()) {
      return false;
    }
    long version =
        tables.contains(FORMAT_TABLE) ? sql.number("select version from hopsim_format") : 0;
    if (version < 1) {
      throw notAStore(database.location());
    }
    if (version > FORMAT) {
      throw new BadInputException(
          "the store %s is from a newer release: it has format %s, and this hopsim reads up to %s. Upgrade hopsim, or name another store with --store"
              .formatted(database.location(), version, FORMAT));
    }
    return true;
  }
}

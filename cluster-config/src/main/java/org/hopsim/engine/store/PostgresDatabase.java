package org.hopsim.engine.store;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.List;
import java.util.Properties;
import org.hopsim.api.BadInputException;
import org.slf4j.LoggerFactory;

/** A store in the current schema of a PostgreSQL database, beside any other tables. */
final class PostgresDatabase extends Database {
  /** "hops": the first half of the key of each advisory lock. */
  private static final int LOCK_SPACE = 0x686f7073;

  /** The second half is this for writing, and a run's number otherwise. */
  private static final String WRITING = "-1";

  private final PostgresUrl url;

  PostgresDatabase(PostgresUrl url) {
    super(url);
    this.url = url;
  }

  @Override
  Connection connect() throws SQLException {
    Properties properties = url.secrets();
    String fromEnvironment = System.getenv("PGPASSWORD");
    if (fromEnvironment != null) {
      properties.putIfAbsent("password", fromEnvironment);
    }
    properties.setProperty("ApplicationName", "hopsim");
    properties.setProperty("loginTimeout", "15");
    properties.setProperty("socketTimeout", "120");
    properties.setProperty("tcpKeepAlive", "true");
    return DriverManager.getConnection(url.toString(), properties);
  }

  @Override
  String beginReading() {
    return "begin isolation level repeatable read read only";
  }

  @Override
  void beginWriting(Sql sql) throws SQLException {
    sql.execute("begin isolation level read committed");
    sql.query("select pg_advisory_xact_lock(?, " + WRITING + ")", row -> true, LOCK_SPACE);
  }

  @Override
  List<String> tables(Sql sql) throws SQLException {
    return sql.query(
        "select tablename from pg_tables where schemaname = current_schema() and tablename = ?",
        row -> row.getString(1),
        Schema.FORMAT_TABLE);
  }

  @Override
  String binaryType() {
    return "bytea";
  }

  @Override
  boolean tryLock(long key) {
    return ask("select pg_try_advisory_lock(?, ?)", key);
  }

  @Override
  void unlock(long key) {
    try {
      ask("select pg_advisory_unlock(?, ?)", key);
    } catch (StoreException | BadInputException e) {
      LoggerFactory.getLogger(PostgresDatabase.class).debug("the lock ends with the session", e);
    }
  }

  @Override
  boolean isLockedElsewhere(long key) {
    return ask(
        "select count(*) > 0 from pg_locks join pg_database d on d.oid = database"
            + " where locktype = 'advisory' and datname = current_database()"
            + " and classid::bigint = ? and objid::bigint = ? and objsubid = 2",
        key);
  }

  @Override
  RuntimeException explain(SQLException e) {
    String state = String.valueOf(e.getSQLState());
    String reason = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
    String store = "the store " + url;
    if (state.startsWith("28") || state.equals("08004")) {
      return new BadInputException(
          store
              + " refused the login; check the user, and the password in the URL or in PGPASSWORD. "
              + reason);
    }
    return switch (state) {
      case "3D000", "3F000" ->
          new BadInputException(
              store + " lacks its database or schema; create that first. " + reason);
      case "42501", "25006" ->
          new BadInputException(store + " is read-only or closed to this user. " + reason);
      case "53100" ->
          new StoreException("the disk that holds " + store + " is full; free some space");
      default ->
          new StoreException(
              store + (state.startsWith("08") ? " cannot be reached. " : " failed. ") + reason);
    };
  }

  private boolean ask(String question, long key) {
    return directly(
        sql -> sql.query(question, row -> row.getBoolean(1), LOCK_SPACE, (int) key).get(0));
  }
}

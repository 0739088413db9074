package org.hopsim.engine.store;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** One connection, which threads take turns on, and what differs between the kinds of database. */
abstract class Database implements AutoCloseable {
  /** What one transaction does. */
  interface Work<T> {
    T in(Sql sql) throws SQLException;
  }

  /** A transaction with no result. */
  interface Change {
    void in(Sql sql) throws SQLException;
  }

  private final StoreLocation location;
  private @Nullable Connection connection;

  Database(StoreLocation location) {
    this.location = location;
  }

  abstract Connection connect() throws SQLException;

  abstract String beginReading();

  /** Writers take turns, so that none sees another's half-made changes or has to start again. */
  abstract void beginWriting(Sql sql) throws SQLException;

  /** The names of the tables that must all be a store's, if there are any. */
  abstract List<String> tables(Sql sql) throws SQLException;

  abstract String binaryType();

  /** Takes a lock that ends with this process, however that ends. False if it is taken. */
  abstract boolean tryLock(long key);

  abstract void unlock(long key);

  abstract boolean isLockedElsewhere(long key);

  /** The failure in the user's terms. */
  abstract RuntimeException explain(SQLException e);

  /** Called before the first table is made. */
  void prepareEmpty() {}

  /** Gives the space of deleted rows back, if that is possible now. */
  void shrink() {}

  final StoreLocation location() {
    return location;
  }

  final <T> T read(Work<T> work) {
    return transaction(sql -> sql.execute(beginReading()), work);
  }

  final void write(Change change) {
    transaction(
        this::beginWriting,
        sql -> {
          change.in(sql);
          return true;
        });
  }

  /** Outside any transaction. */
  final synchronized <T> T directly(Work<T> work) {
    try {
      if (connection == null || connection.isClosed()) {
        connection = connect();
      }
      return work.in(new Sql(connection));
    } catch (SQLException e) {
      throw explain(e);
    }
  }

  @Override
  public synchronized void close() {
    try {
      if (connection != null) {
        connection.close();
      }
    } catch (SQLException e) {
      LoggerFactory.getLogger(Database.class).debug("closing the store failed", e);
    }
  }

  private <T> T transaction(Change begin, Work<T> work) {
    return directly(
        sql -> {
          try {
            begin.in(sql);
            T result = work.in(sql);
            sql.execute("commit");
            return result;
          } catch (SQLException | RuntimeException | OutOfMemoryError e) {
            try {
              sql.execute("rollback");
            } catch (SQLException alreadyRolledBack) {
              e.addSuppressed(alreadyRolledBack);
            }
            throw e;
          }
        });
  }
}

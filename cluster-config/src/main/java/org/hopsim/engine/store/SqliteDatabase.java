package org.hopsim.engine.store;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import org.hopsim.api.BadInputException;
import org.slf4j.LoggerFactory;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteOpenMode;

/**
 * A store in one file. It uses SQLite's rollback journal rather than its write-ahead log: the file
 * alone is then the whole store, and can be read in a read-only folder.
 */
final class SqliteDatabase extends Database {
  private static final int PATIENCE_MILLIS = 60_000;

  private final Path file;
  private final boolean create;
  private final LockFile locks;

  SqliteDatabase(SqliteFile location, boolean create) {
    super(location);
    this.file = location.path().toAbsolutePath();
    this.create = create;
    this.locks = new LockFile(file);
    if (Files.isDirectory(file)) {
      throw new BadInputException(
          location
              + " is a folder; give --store a file, such as "
              + location.path().resolve("hopsim.db"));
    }
    if (!create && !Files.exists(file)) {
      throw new BadInputException(
          "there is no store "
              + location
              + ", so no run had begun there; name another with --store");
    }
    if (!Files.isDirectory(requireNonNull(file.getParent()))) {
      throw new BadInputException(
          "there is no folder " + file.getParent() + " for the store; make it, or change --store");
    }
    // SQLite takes a file of one byte for an empty database, and would overwrite it.
    if (Files.exists(file) && (!Files.isRegularFile(file) || file.toFile().length() == 1)) {
      throw Schema.notAStore(location);
    }
  }

  @Override
  Connection connect() throws SQLException {
    SqliteLibrary.load();
    SQLiteConfig config = new SQLiteConfig();
    config.setBusyTimeout(PATIENCE_MILLIS);
    config.setGetGeneratedKeys(false);
    if (!create) {
      config.resetOpenMode(SQLiteOpenMode.CREATE);
    }
    // As a URI, a name may hold ? and # too.
    return config.createConnection("jdbc:sqlite:" + file.toUri());
  }

  @Override
  String beginReading() {
    return "begin";
  }

  @Override
  void beginWriting(Sql sql) throws SQLException {
    sql.execute("begin immediate");
  }

  @Override
  List<String> tables(Sql sql) throws SQLException {
    return sql.query("select name from sqlite_master", row -> row.getString(1));
  }

  @Override
  String binaryType() {
    return "blob";
  }

  @Override
  void prepareEmpty() {
    pragma("auto_vacuum = incremental");
  }

  @Override
  void shrink() {
    try {
      pragma("incremental_vacuum");
    } catch (StoreException e) {
      LoggerFactory.getLogger(SqliteDatabase.class).debug("the store keeps its size", e);
    }
  }

  @Override
  boolean tryLock(long key) {
    try {
      return locks.tryLock(key);
    } catch (java.nio.file.AccessDeniedException e) {
      throw readOnly();
    } catch (IOException e) {
      throw Files.isWritable(file)
          ? new StoreException(
              "cannot lock a run in the store " + location() + ": " + e.getMessage())
          : readOnly();
    }
  }

  @Override
  void unlock(long key) {
    locks.unlock(key);
  }

  @Override
  boolean isLockedElsewhere(long key) {
    return locks.isLocked(key);
  }

  @Override
  RuntimeException explain(SQLException e) {
    String store = "the store " + location();
    return switch (SQLiteErrorCode.getErrorCode(e.getErrorCode() & 0xff)) {
      case SQLITE_NOTADB -> Schema.notAStore(location());
      case SQLITE_READONLY -> readOnly();
      case SQLITE_CANTOPEN, SQLITE_PERM ->
          Files.exists(file) && !Files.isReadable(file)
              ? new BadInputException("you have no permission to read " + store)
              : readOnly();
      case SQLITE_FULL ->
          new StoreException("the disk that holds " + store + " is full; free some space");
      case SQLITE_IOERR ->
          new StoreException(
              store + " cannot be read or written; is its disk full or failing? " + e.getMessage());
      case SQLITE_CORRUPT ->
          new StoreException(store + " is damaged; restore a copy, or name another with --store");
      case SQLITE_BUSY ->
          new StoreException(store + " has been locked for a minute by another program; end that");
      default -> new StoreException(store + " failed: " + e.getMessage());
    };
  }

  private BadInputException readOnly() {
    return new BadInputException(
        "cannot write to the store "
            + location()
            + ": the file or its folder is read-only; name another with --store");
  }

  private void pragma(String text) {
    directly(
        sql -> {
          sql.execute("pragma " + text);
          return true;
        });
  }
}

package org.hopsim.engine.store;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.slf4j.LoggerFactory;
import org.sqlite.SQLiteJDBCLoader;

/**
 * Loads SQLite's native code. The driver unpacks it to a temporary file, which every killed process
 * would leave behind, so the file is deleted as soon as it is loaded.
 */
final class SqliteLibrary {
  private static final String FOLDER_PROPERTY = "org.sqlite.tmpdir";

  private static boolean loaded;

  private SqliteLibrary() {}

  static synchronized void load() {
    if (loaded) {
      return;
    }
    String parent = System.getProperty(FOLDER_PROPERTY, System.getProperty("java.io.tmpdir"));
    try {
      File folder = Files.createTempDirectory(Path.of(parent), "hopsim-sqlite").toFile();
      folder.deleteOnExit();
      System.setProperty(FOLDER_PROPERTY, folder.getPath());
      try {
        loaded = SQLiteJDBCLoader.initialize();
      } finally {
        System.setProperty(FOLDER_PROPERTY, parent);
        Arrays.stream(requireNonNull(folder.listFiles())).forEach(File::delete);
        folder.delete();
      }
    } catch (Exception e) {
      LoggerFactory.getLogger(SqliteLibrary.class).debug("SQLite did not load", e);
      throw new StoreException(
          "cannot unpack and load SQLite in "
              + parent
              + ", which may be full, read-only or mounted noexec; name another folder, as in"
              + " HOPSIM_JAVA_OPTS=-Djava.io.tmpdir=$HOME");
    }
  }
}

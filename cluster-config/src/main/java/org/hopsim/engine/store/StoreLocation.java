package org.hopsim.engine.store;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.hopsim.api.BadInputException;

/** Where a store is. Its text form never holds a password. */
public sealed interface StoreLocation permits SqliteFile, PostgresUrl {
  /** A file name or a JDBC URL. */
  static StoreLocation parse(String text) {
    if (PostgresUrl.isMeantBy(text)) {
      return PostgresUrl.parse(text);
    }
    String file = text.replaceFirst("^jdbc:sqlite:(file:)?", "");
    // A mistyped URL may hold a password, so it is not quoted.
    if (file.isBlank() || file.matches("(?is)jdbc:.*|:memory:.*|.*(://|password=).*")) {
      throw new BadInputException(
          "--store: give a file name, or a URL such as " + PostgresUrl.EXAMPLE);
    }
    try {
      return new SqliteFile(
          file.startsWith("~/")
              ? Path.of(System.getProperty("user.home"), file.substring(2))
              : Path.of(file));
    } catch (InvalidPathException e) {
      throw new BadInputException("--store: this is not a file name: " + e.getReason());
    }
  }

  /** Whether a password was given, which {@code toString} leaves out. */
  default boolean hasSecret() {
    return false;
  }
}

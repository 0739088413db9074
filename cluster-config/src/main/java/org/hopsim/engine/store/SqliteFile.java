package org.hopsim.engine.store;

import java.nio.file.Path;

/** A store in one file. */
record SqliteFile(Path path) implements StoreLocation {
  @Override
  public String toString() {
    return path.toString();
  }
}

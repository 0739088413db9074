package org.hopsim.engine.store;

import org.hopsim.engine.RunFailedException;

/** The store could not be reached, read or written. The message is for the user. */
public final class StoreException extends RunFailedException {
  public StoreException(String message) {
    super(message);
  }
}

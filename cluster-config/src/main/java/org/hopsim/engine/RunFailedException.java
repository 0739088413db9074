package org.hopsim.engine;

/** A run could not be finished. The message is for the user. */
public class RunFailedException extends RuntimeException {
  public RunFailedException(String message) {
    super(message);
  }
}

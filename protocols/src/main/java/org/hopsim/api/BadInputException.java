package org.hopsim.api;

/** A fault in what the user gave. The message names the place and the fix, and is all they see. */
public final class BadInputException extends RuntimeException {
  public BadInputException(String message) {
    super(message);
  }

  /** A fault at a line of a file, counted from 1. */
  public static BadInputException at(String file, long line, String message) {
    return new BadInputException(file + ":" + line + ": " + message);
  }
}

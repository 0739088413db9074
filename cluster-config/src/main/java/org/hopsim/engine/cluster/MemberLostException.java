package org.hopsim.engine.cluster;

import org.hopsim.engine.RunFailedException;

/** A member has died or is cut off. */
public final class MemberLostException extends RunFailedException {
  private final String member;

  MemberLostException(String member, String message) {
    super(message);
    this.member = member;
  }

  /** Its HOST:PORT. */
  public String member() {
    return member;
  }
}

package org.hopsim.protocols.gstar;

/**
 * What to do with the chunks for one destination (section 2.4).
 *
 * @param nextHop where they go now or later; {@link #NO_HOP} if no graph has a path
 */
record Decision(Decision.Action action, int nextHop) {
  static final int NO_HOP = -1;

  enum Action {
    FORWARD,
    PUSH,
    STORE
  }
}

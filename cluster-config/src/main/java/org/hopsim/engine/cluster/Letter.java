package org.hopsim.engine.cluster;

import org.hopsim.engine.CellPlan;

/** A message for a cell, or for the actor that hosts the run in that JVM. */
record Letter(int cell, Object message) {
  static final int HOST = -1;

  /** The first message to each member: which cells to start. */
  record Assignment(CellPlan plan) {}

  /** From a member that can get nothing through to the one at this place. */
  record Unreachable(int place) {}
}

package org.hopsim.runs.study.execution;

/**
 * How far a study has come, in distinct runs.
 *
 * @param computed those that failed included
 * @param reused found in the store
 */
public record Progress(int total, int computed, int reused, int failed) {
  public int done() {
    return computed + reused;
  }
}

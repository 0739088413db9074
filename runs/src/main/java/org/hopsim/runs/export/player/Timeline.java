package org.hopsim.runs.export.player;

import org.hopsim.api.Time;
import org.hopsim.runs.export.Selection;

/** The moments at which the page has a picture of the network: evenly spaced, and the end. */
record Timeline(long from, long to, long step) {
  private static final int MOST_MOMENTS = 3000;

  static Timeline of(Selection selection, int nodes, PageBudget budget) {
    int moments = Math.max(1, Math.min(MOST_MOMENTS, budget.positions() / nodes));
    long span = selection.to() - selection.from();
    long step = Time.MILLISECOND;
    // Round times: 1, 2, 5, 10 and so on.
    for (int i = 0; step * moments < span; i++) {
      step = i % 3 == 1 ? step / 2 * 5 : step * 2;
    }
    return new Timeline(selection.from(), selection.to(), step);
  }

  int size() {
    return firstAfter(to - 1) + 1;
  }

  long timeOf(int moment) {
    return Math.min(to, from + moment * step);
  }

  /** The first moment whose picture includes what happened at a time within the range. */
  int firstAfter(long time) {
    return (int) ((time - from) / step) + 1;
  }
}

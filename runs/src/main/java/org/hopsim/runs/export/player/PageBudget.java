package org.hopsim.runs.export.player;

/**
 * How much of each kind of detail a page may hold.
 *
 * @param positions of one node at one moment
 * @param routeNodes nodes along the routes of all moments
 */
public record PageBudget(int positions, int routeNodes, int hops, int drops, int tableBytes) {
  /** At most about 5, 2.5, 5, 2 and 13 MB. */
  public static final PageBudget USUAL =
      new PageBudget(300_000, 500_000, 250_000, 100_000, 13_000_000);
}

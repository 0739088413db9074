package org.hopsim.runs.study.figure;

import java.util.List;

/** The look of a series. Markers and dashes tell series apart where colours cannot. */
record Style(int number) {
  /** Okabe and Ito's palette for colour-blind readers, less its yellow, which is faint on white. */
  private static final List<String> COLOURS =
      List.of("#0072B2", "#E69F00", "#009E73", "#CC79A7", "#D55E00", "#000000", "#56B4E9");

  private static final List<String> DASHES = List.of("none", "7 3", "2 3", "9 3 2 3");
  private static final List<String> MARKERS =
      List.of(
          "M-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0",
          "M-3.5-3.5h7v7h-7z",
          "M0-5L4.5 3.5h-9z",
          "M0-5L5 0L0 5L-5 0z",
          "M0 5L4.5-3.5h-9z",
          "M-4-4L4 4M4-4L-4 4",
          "M-5 0L3.5-4.5v9z",
          "M5 0L-3.5-4.5v9z");

  String colour() {
    return COLOURS.get(number % COLOURS.size());
  }

  String dashes() {
    return DASHES.get(number % DASHES.size());
  }

  /** A path around the origin. */
  String marker() {
    return MARKERS.get(number % MARKERS.size());
  }

  /** Bars grow paler each time that the colours come round again. */
  double opacity() {
    return 0.85 / (1 + 2 * Math.floorDiv(number, COLOURS.size()));
  }
}

package org.hopsim.channel.cell;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.hopsim.channel.mac.Indication;
import org.hopsim.channel.mac.Station;
import org.jspecify.annotations.Nullable;

/** A station in its cell: its timer, what it has to tell its router, and its undo copy. */
final class Seat extends Agenda.Entry {
  /** Between the ends of signals and their starts. */
  private static final long TIMER_RANKS = 1L << Integer.SIZE;

  final Station station;

  /** Null if there are none. Each window gets a new list, which the router is given. */
  @Nullable List<Indication> indications;

  private @Nullable Station saved;
  private long savedAt = -1;
  private boolean savedWhole;

  Seat(Station station) {
    super(TIMER_RANKS + station.id());
    this.station = station;
  }

  /**
   * Keeps the state for undoing, unless that has been done in this window. Most stations only sense
   * frames, and need not be saved whole.
   */
  void save(long windowStart, boolean whole, UndoCopies copies) {
    if (savedAt != windowStart) {
      savedAt = windowStart;
      savedWhole = false;
      saved = copies.take(station);
      saved.copySensingFrom(station);
    }
    if (whole && !savedWhole) {
      savedWhole = true;
      requireNonNull(saved).copyRestFrom(station);
    }
  }

  void undo(long windowStart) {
    if (savedAt == windowStart) {
      station.copySensingFrom(requireNonNull(saved));
      if (savedWhole) {
        station.copyRestFrom(saved);
      }
    }
    indications = null;
  }
}

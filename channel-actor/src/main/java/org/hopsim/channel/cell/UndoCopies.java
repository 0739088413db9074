package org.hopsim.channel.cell;

import java.util.ArrayList;
import java.util.List;
import org.hopsim.channel.mac.Station;

/** Spare stations to save state in. Each window reuses the same few, so they stay in the cache. */
final class UndoCopies {
  private final List<Station> spares = new ArrayList<>();
  private int used;

  void beginWindow() {
    used = 0;
  }

  /** One that can hold the given station's state until the window ends. */
  Station take(Station like) {
    if (like.hasPorts()) {
      return like.copy();
    }
    if (used == spares.size()) {
      spares.add(like.copy());
    }
    return spares.get(used++);
  }
}

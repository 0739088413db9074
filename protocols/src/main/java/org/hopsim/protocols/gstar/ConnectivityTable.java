package org.hopsim.protocols.gstar;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;

/**
 * For each router that was ever a neighbour, how often it was one when looked at (section 2.3.1).
 * The looks fall on multiples of the interval, so they are counted without a timer.
 */
final class ConnectivityTable {
  private static final class Meetings {
    long firstLook;
    long looksOn;
    long onSinceLook;
    boolean on;
  }

  private final long interval;
  private final TreeMap<Integer, Meetings> routers = new TreeMap<>();

  ConnectivityTable(long interval) {
    this.interval = interval;
  }

  /** Returns whether this is the first meeting. */
  boolean connect(int router, long time) {
    Meetings met = routers.get(router);
    boolean first = met == null;
    if (met == null) {
      met = new Meetings();
      met.firstLook = time / interval;
      routers.put(router, met);
    }
    met.on = true;
    met.onSinceLook = time / interval;
    return first;
  }

  void disconnect(int router, long time) {
    Meetings met = requireNonNull(routers.get(router));
    met.looksOn += time / interval - met.onSinceLook;
    met.on = false;
  }

  /** AA = on / (on + off), in router order. */
  List<DisseminatedLsa.Link> availabilities(long now) {
    long look = now / interval;
    List<DisseminatedLsa.Link> links = new ArrayList<>();
    routers.forEach(
        (router, met) -> {
          long all = look - met.firstLook;
          long on = met.looksOn + (met.on ? look - met.onSinceLook : 0);
          links.add(new DisseminatedLsa.Link(router, all == 0 ? 1 : (float) on / all));
        });
    return links;
  }

  void clear() {
    routers.clear();
  }
}

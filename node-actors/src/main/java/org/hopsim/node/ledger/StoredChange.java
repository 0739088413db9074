package org.hopsim.node.ledger;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.hopsim.api.Datagram;
import org.jspecify.annotations.Nullable;

/**
 * How the list of datagrams that a router's protocol holds differs from the last report. A router
 * may store thousands for weeks, which would be slow to report in full every time.
 *
 * @param left how many have left the head of the list, as they do in a queue
 * @param kept how many after those are as before
 * @param added the ids of the rest
 */
public record StoredChange(int router, int left, int kept, LongArrayList added) {
  /** Remembers the last list. A new one, as after a router has moved, reports everything afresh. */
  public static final class Tracker {
    private final List<Datagram> reported = new ArrayList<>();
    private boolean hasReported;

    /** Null if nothing has changed. */
    public @Nullable StoredChange change(int router, List<Datagram> held) {
      int left = held.isEmpty() ? 0 : Math.max(0, reported.indexOf(held.get(0)));
      reported.subList(0, left).clear();
      int kept = 0;
      for (Datagram datagram : held) {
        if (kept == reported.size() || !Objects.equals(datagram, reported.get(kept))) {
          break;
        }
        kept++;
      }
      if (hasReported && left == 0 && kept == held.size() && kept == reported.size()) {
        return null;
      }
      hasReported = true;
      List<Datagram> rest = held.subList(kept, held.size());
      reported.subList(kept, reported.size()).clear();
      reported.addAll(rest);
      LongArrayList added = new LongArrayList(rest.size());
      rest.forEach(datagram -> added.add(datagram.id()));
      return new StoredChange(router, left, kept, added);
    }
  }
}

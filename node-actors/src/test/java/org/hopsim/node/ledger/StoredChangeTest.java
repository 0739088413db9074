package org.hopsim.node.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.hopsim.api.Datagram;
import org.hopsim.api.DropReason;
import org.junit.jupiter.api.Test;

class StoredChangeTest {
  /** The plain way lists every held datagram in every report. */
  @Test
  void reportingChangesGivesTheSameOutcomeAsReportingEverything() {
    Random random = new Random(1);
    Ledger plain = new Ledger(1, 0);
    Ledger quick = new Ledger(1, 0);
    List<List<Datagram>> routers = List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    StoredChange.Tracker[] trackers = new StoredChange.Tracker[routers.size()];
    for (int step = 0; step < 2000; step++) {
      Tally events = new Tally();
      change(routers, step, random, events);
      List<Tally> changes = new ArrayList<>(List.of(events));
      Tally everything = new Tally();
      for (int router = 0; router < routers.size(); router++) {
        if (step == 0 || random.nextInt(20) == 0) {
          trackers[router] = new StoredChange.Tracker();
        }
        Tally tally = new Tally();
        tally.setStored(trackers[router].change(router, routers.get(router)));
        changes.add(tally);
        routers.get(router).forEach(everything::addHeld);
      }
      plain.record(step + 1, List.of(), List.of(events, everything));
      quick.record(step + 1, List.of(), changes);
      assertThat(quick.outcome()).isEqualTo(plain.outcome());
      assertThat(quick.outcome().total().pending())
          .isEqualTo(routers.stream().flatMap(List::stream).distinct().count());
    }
    assertThat(quick.outcome().total().drops().get("buffer_full")).isGreaterThan(100);
  }

  /** Makes, copies or drops a datagram. */
  private static void change(List<List<Datagram>> routers, int step, Random random, Tally events) {
    List<Datagram> held = routers.get(random.nextInt(routers.size()));
    int action = held.isEmpty() ? 0 : random.nextInt(4);
    if (action == 0) {
      Datagram made = new Datagram(0, step, 0, 9, 100, step, 0);
      events.add(new DatagramEvent(DatagramEvent.Kind.SENT, step, 0, made, null));
      held.add(made);
    } else if (action == 1) {
      routers.get(random.nextInt(routers.size())).add(held.get(random.nextInt(held.size())));
    } else {
      Datagram gone = held.remove(random.nextInt(held.size()));
      events.add(
          new DatagramEvent(DatagramEvent.Kind.DROPPED, step, 0, gone, DropReason.BUFFER_FULL));
    }
  }
}

package org.hopsim.node.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.hopsim.api.Time.millis;
import static org.hopsim.api.Time.seconds;

import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import org.hopsim.api.Datagram;
import org.hopsim.api.DropReason;
import org.hopsim.node.ledger.DatagramEvent.Kind;
import org.junit.jupiter.api.Test;

class LedgerTest {
  private static final Datagram MADE = new Datagram(0, 0, 0, 9, 100, seconds(1), 0);
  private static final DatagramEvent SENT = new DatagramEvent(Kind.SENT, seconds(1), 0, MADE, null);

  private final Ledger ledger = new Ledger(1, 0);

  private static DatagramEvent delivered(double time) {
    return new DatagramEvent(Kind.DELIVERED, seconds(time), 9, MADE.afterHop().afterHop(), null);
  }

  private static DatagramEvent dropped(double time, Datagram copy, DropReason reason) {
    return new DatagramEvent(Kind.DROPPED, seconds(time), copy.hops(), copy, reason);
  }

  private TrafficFigures report(boolean stillHeld, DatagramEvent... events) {
    Tally tally = new Tally();
    Arrays.stream(events).forEach(tally::add);
    if (stillHeld) {
      tally.addHeld(MADE);
    }
    ledger.record(seconds(1000), List.of(), List.of(tally));
    return ledger.outcome().total();
  }

  @Test
  void deliveryWinsOverTheDropThatALostAckCauses() {
    TrafficFigures figures =
        report(false, SENT, dropped(1.5, MADE, DropReason.RETRY_LIMIT), delivered(2));

    assertThat(figures)
        .isEqualTo(new TrafficFigures(1, 1, 0, new TreeMap<>(), 0, 100, 1.0, 2, 800, null));
  }

  @Test
  void aSecondCopyIsADuplicateHoweverLateItComes() {
    report(true, SENT, delivered(2));

    assertThat(report(false, delivered(500)))
        .isEqualTo(new TrafficFigures(1, 1, 0, new TreeMap<>(), 1, 100, 1.0, 2, 800, null));
  }

  @Test
  void aDatagramIsPendingWhileAnyCopyIsHeld() {
    TrafficFigures figures = report(true, SENT, dropped(1.5, MADE.afterHop(), DropReason.NO_ROUTE));

    assertThat(figures.pending()).isEqualTo(1);
    assertThat(figures.drops()).isEmpty();
    assertThat(report(false, delivered(61)).delaySeconds()).isEqualTo(60);
  }

  @Test
  void theCopyThatCameFurthestGivesTheReason() {
    TrafficFigures figures =
        report(
            false,
            SENT,
            dropped(1.1, MADE.afterHop(), DropReason.NO_ROUTE),
            dropped(1.5, MADE, DropReason.RETRY_LIMIT));

    assertThat(figures.drops()).containsExactly(entry("no_route", 1L));
  }

  @Test
  void aDatagramThatVanishesFailsTheRun() {
    assertThatThrownBy(() -> report(false, SENT))
        .hasMessageContaining("neither sent on, dropped nor holds");
  }

  @Test
  void percentilesAreWithinATenthOfAPercent() {
    Tally tally = new Tally();
    for (int i = 1; i <= 1000; i++) {
      Datagram datagram = new Datagram(0, i, 0, 9, 100, 0, 0);
      tally.add(new DatagramEvent(Kind.SENT, 0, 0, datagram, null));
      tally.add(new DatagramEvent(Kind.DELIVERED, millis(i), 9, datagram, null));
    }
    ledger.record(seconds(1000), List.of(), List.of(tally));

    Delays delays = ledger.outcome().delays();
    assertThat(delays.p50()).isCloseTo(millis(500), withinPercentage(0.1));
    assertThat(delays.p99()).isCloseTo(millis(990), withinPercentage(0.1));
    assertThat(delays.max()).isEqualTo(seconds(1));
  }
}

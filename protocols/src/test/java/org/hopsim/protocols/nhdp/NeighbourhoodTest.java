package org.hopsim.protocols.nhdp;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hopsim.api.Time.seconds;
import static org.hopsim.protocols.nhdp.LinkStatus.HEARD;
import static org.hopsim.protocols.nhdp.LinkStatus.LOST;
import static org.hopsim.protocols.nhdp.LinkStatus.PENDING;
import static org.hopsim.protocols.nhdp.LinkStatus.SYMMETRIC;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Router 0 hears HELLOs of router 1, which are sent every 2 s and are valid for 6 s. */
class NeighbourhoodTest {
  private static final int US = 0;
  private static final int PEER = 1;
  private static final int ROUTERS = 20;
  private static final Hysteresis NO_QUALITY = new Hysteresis(false, 0.5, 1, 0, 1, false);
  private static final Hysteresis ESTIMATED = new Hysteresis(true, 0.5, 0.8, 0.3, 0, true);

  private Neighbourhood tables = tables(NO_QUALITY);

  @Test
  void aLinkIsHeardThenSymmetricThenHeardThenLostThenGone() {
    hear(0);
    assertThat(statusAt(0)).isEqualTo(HEARD);
    hear(1, report(US, HEARD));
    assertThat(statusAt(1)).isEqualTo(SYMMETRIC);
    hear(3);

    assertThat(statusAt(6.999)).isEqualTo(SYMMETRIC);
    assertThat(statusAt(7)).isEqualTo(HEARD);
    assertThat(statusAt(8.999)).isEqualTo(HEARD);
    assertThat(statusAt(9)).isEqualTo(LOST);
    assertThat(statusAt(12.999)).isEqualTo(LOST);
    assertThat(statusAt(13)).isNull();
  }

  @Test
  void aNeighbourIsLostFromTheMomentItsSymmetryEndedUntilItReturns() {
    hear(0, report(US, SYMMETRIC));
    tables.expire(seconds(11));
    assertThat(tables.lostNeighbours(seconds(11)))
        .containsExactly(new Neighbourhood.LostNeighbour(PEER, seconds(6 + 8)));

    hear(11, report(US, HEARD));
    assertThat(tables.lostNeighbours(seconds(11))).isEmpty();
  }

  @Test
  void beingReportedLostEndsSymmetrySelectionAndTwoHopTuples() {
    hear(0, new LinkReport(US, SYMMETRIC, 1, 1, true, true), report(2, SYMMETRIC));
    assertThat(link().isFloodingSelector() && link().isRoutingSelector()).isTrue();

    hear(1, report(US, LOST), report(2, SYMMETRIC));

    assertThat(link().status()).isEqualTo(HEARD);
    assertThat(link().isFloodingSelector() || link().isRoutingSelector()).isFalse();
    assertThat(link().twoHop().size()).isZero();
  }

  @Test
  void theOutgoingMetricIsWhatTheNeighbourMeasured() {
    tables.receive(hello(List.of(new LinkReport(US, SYMMETRIC, 5, 9, false, false))), 3, 0);

    assertThat(link().inMetric()).isEqualTo(3);
    assertThat(link().outMetric()).isEqualTo(5);
  }

  @Test
  void aRepeatedHelloChangesNoVersion() {
    hear(0, report(US, SYMMETRIC), report(2, SYMMETRIC));
    List<Long> before = List.of(tables.graphVersion(), tables.statusVersion());

    hear(2, report(US, SYMMETRIC), report(2, SYMMETRIC));

    assertThat(List.of(tables.graphVersion(), tables.statusVersion())).isEqualTo(before);
  }

  /** RFC 7466: the HELLO that brings the link back need not repeat the two-hop neighbour. */
  @Test
  void aFailedLinkIsLostUntilTheNextHelloAndKeepsItsTwoHopTuples() {
    hear(0, report(US, SYMMETRIC), report(2, SYMMETRIC));

    tables.linkFailed(PEER, seconds(1));
    assertThat(statusAt(1)).isEqualTo(LOST);

    hear(2);
    assertThat(statusAt(2)).isEqualTo(SYMMETRIC);
    assertThat(link().twoHop().indexOf(2)).isZero();
  }

  @Test
  void qualityMustPassTheUpperThresholdAndFallBelowTheLower() {
    tables = tables(ESTIMATED);
    hear(0, report(US, HEARD));
    hear(2, report(US, HEARD));
    assertState(2, PENDING, 0.75);
    hear(4, report(US, HEARD));
    assertState(6.999, SYMMETRIC, 0.875);

    assertState(7, SYMMETRIC, 0.4375);
    assertState(9, LOST, 0.21875);

    hear(10, report(US, HEARD));
    assertState(10, LOST, 0.609375);
    hear(12, report(US, HEARD));
    assertState(12, SYMMETRIC, 0.8046875);
  }

  /** RFC 6130 section 12.6, step by step. */
  @Property(tries = 100, seed = "6130")
  void theTwoHopSetAgreesWithAMapOfTuples(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    tables = tables(NO_QUALITY);
    Map<Integer, List<Long>> tuples = new TreeMap<>();
    long now = 0;
    for (int round = 0; round < 40; round++) {
      now += seconds(random.nextInt(4));
      long time = now;
      Map<Integer, List<Long>> before = withoutExpiry(tuples);
      long versionBefore = tables.graphVersion();
      tuples.values().removeIf(tuple -> tuple.get(2) <= time);
      List<LinkReport> reports = randomReports(random);
      for (LinkReport report : reports.subList(1, reports.size())) {
        tuples.remove(report.router());
        if (report.status() == SYMMETRIC) {
          tuples.put(
              report.router(),
              List.of((long) report.inMetric(), (long) report.outMetric(), now + seconds(6)));
        }
      }

      tables.expire(now);
      tables.receive(hello(reports), 1, now);

      assertThat(asMap(link().twoHop())).containsExactlyEntriesOf(tuples);
      if (!withoutExpiry(tuples).equals(before)) {
        assertThat(tables.graphVersion()).isGreaterThan(versionBefore);
      }
    }
  }

  private static List<LinkReport> randomReports(SplittableRandom random) {
    List<LinkReport> reports = new ArrayList<>(List.of(report(US, SYMMETRIC)));
    List<LinkStatus> states =
        List.of(SYMMETRIC, SYMMETRIC, SYMMETRIC, HEARD, LOST, LinkStatus.LOST_NEIGHBOUR);
    double share = random.nextDouble() * random.nextDouble();
    for (int router = 2; router < ROUTERS; router++) {
      if (random.nextDouble() < share) {
        LinkStatus status = states.get(random.nextInt(states.size()));
        reports.add(
            new LinkReport(
                router, status, random.nextInt(1, 3), random.nextInt(1, 3), false, false));
      }
    }
    return reports;
  }

  private static Map<Integer, List<Long>> withoutExpiry(Map<Integer, List<Long>> tuples) {
    return tuples.entrySet().stream()
        .collect(Collectors.toMap(Map.Entry::getKey, tuple -> tuple.getValue().subList(0, 2)));
  }

  private static Map<Integer, List<Long>> asMap(TwoHopSet set) {
    Map<Integer, List<Long>> tuples = new LinkedHashMap<>();
    for (int i = 0; i < set.size(); i++) {
      tuples.put(
          set.router(i), List.of((long) set.inMetric(i), (long) set.outMetric(i), set.expiry(i)));
    }
    return tuples;
  }

  /**
   * L_HOLD_TIME is 4 s and N_HOLD_TIME 8 s, so that no two times can be mistaken for each other.
   */
  private static Neighbourhood tables(Hysteresis hysteresis) {
    return new Neighbourhood(US, ROUTERS, new NhdpParameters(seconds(4), seconds(8), hysteresis));
  }

  private static LinkReport report(int router, LinkStatus status) {
    return new LinkReport(router, status, 1, 1, false, false);
  }

  private static Hello hello(List<LinkReport> reports) {
    return new Hello(PEER, seconds(6), seconds(2), new Willingness(7, 7), reports);
  }

  private void hear(double time, LinkReport... reports) {
    tables.expire(seconds(time));
    tables.receive(hello(List.of(reports)), 1, seconds(time));
  }

  private Link link() {
    return requireNonNull(tables.linkTo(PEER));
  }

  private @Nullable LinkStatus statusAt(double time) {
    tables.expire(seconds(time));
    return tables.linkTo(PEER) == null ? null : link().status();
  }

  private void assertState(double time, LinkStatus status, double quality) {
    assertThat(statusAt(time)).isEqualTo(status);
    assertThat(link().quality()).isEqualTo(quality);
  }
}

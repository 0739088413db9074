package org.hopsim.protocols.aodv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hopsim.api.Time.millis;
import static org.hopsim.api.TrafficClass.DATA;
import static org.hopsim.api.TrafficClass.VIDEO;
import static org.hopsim.api.TrafficClass.VOICE;

import com.typesafe.config.ConfigFactory;
import java.util.List;
import java.util.stream.Stream;
import org.hopsim.api.PathQuality;
import org.hopsim.api.Qos;
import org.hopsim.api.Settings;
import org.hopsim.api.Time;
import org.hopsim.api.TrafficClass;
import org.junit.jupiter.api.Test;

/** The expected values are from sections II-B, III-C and III-D of RR-7358. */
class PathSelectionTest {
  private static final PathQuality VIDEO_LIMITS = new PathQuality(512_000, millis(300), 1e-5);

  static QosSettings settings(String changes) {
    return QosSettings.from(
        Settings.of(
            ConfigFactory.parseString(changes)
                .withFallback(ConfigFactory.parseString(new QosAodvProvider().defaults()))));
  }

  private static Candidate path(int nextHop, int hops, double kbps, double ms, double errors) {
    KnownPath path = new KnownPath(nextHop);
    path.hops = hops;
    PathQuality quality = new PathQuality(1000 * kbps, Time.seconds(ms / 1000), errors);
    return new Candidate(path, quality, quality, 10_000_000);
  }

  private static int choice(String changes, TrafficClass trafficClass, Candidate... paths) {
    Qos qos = new Qos(trafficClass, VIDEO_LIMITS, PathQuality.PERFECT);
    return new PathSelection(settings(changes)).forDatagram(List.of(paths), qos).path().nextHop;
  }

  private static int replyBy(String rule, Candidate... paths) {
    return new PathSelection(settings("reply-path = " + rule))
        .forReply(List.of(paths))
        .path()
        .nextHop;
  }

  @Test
  void theEigrpExample() {
    Eigrp usual = settings("").eigrp();

    assertThat(usual.metric(128, 1200, 1, 255)).isEqualTo(20_307_200);
    assertThat(usual.metric(56, 2200, 1, 255)).isEqualTo(46_277_376);
    assertThat(choice("selection = cisco", DATA, path(4, 2, 56, 2.2, 0), path(3, 2, 128, 1.2, 0)))
        .isEqualTo(3);
  }

  @Test
  void allFiveWeightsCount() {
    // The scaled bandwidth is 20,000,000, and the scaled delay 307,200.
    assertThat(new Eigrp(2, 3, 5, 7, 11).metric(128, 1200, 156, 93))
        .isEqualTo((2 * 20_000_000L + 3 * 20_000_000L / 100 + 5 * 307_200) * 11 / 100);
  }

  @Test
  void k5TurnsAwayFromBitErrorsAndK2FromLoad() {
    String cisco = "selection = cisco, priority-path = off\n";
    Candidate fastButNoisy = path(1, 2, 2000, 5, 1e-3);
    Candidate clean = path(2, 2, 9000, 20, 0);

    assertThat(choice(cisco, DATA, fastButNoisy, clean)).isEqualTo(1);
    assertThat(choice(cisco + "k5 = 255", DATA, fastButNoisy, clean)).isEqualTo(2);
    assertThat(choice(cisco + "k2 = 255", DATA, fastButNoisy, clean)).isEqualTo(2);
  }

  @Test
  void alterRanksByTheMetricThatMattersMostToTheClass() {
    Candidate[] paths = {
      path(1, 2, 100, 5, 1e-4), path(2, 2, 900, 50, 1e-4), path(3, 2, 100, 50, 1e-8)
    };

    assertThat(Stream.of(VOICE, VIDEO, DATA).map(of -> choice("priority-path = off", of, paths)))
        .containsExactly(1, 2, 3);
  }

  @Test
  void alterBreaksTiesByTheSecondMetricBeforeTheHops() {
    String alter = "priority-path = off";

    assertThat(choice(alter, VOICE, path(1, 2, 100, 5, 0), path(2, 3, 200, 5, 1e-4))).isEqualTo(2);
    assertThat(choice(alter, VIDEO, path(1, 2, 100, 9, 0), path(2, 3, 100, 5, 1e-4))).isEqualTo(2);
    assertThat(choice(alter, DATA, path(1, 2, 100, 5, 0), path(2, 3, 200, 9, 0))).isEqualTo(2);
  }

  @Test
  void thePriorityPathComesFirstAndCiscoChoosesAmongSeveral() {
    Candidate wideButNoisy = path(1, 2, 9000, 5, 1e-4);
    Candidate wide = path(2, 2, 5000, 100, 0);
    Candidate quick = path(3, 2, 1000, 10, 0);

    assertThat(choice("priority-path = off", VIDEO, wideButNoisy, wide, quick)).isEqualTo(1);
    assertThat(choice("", VIDEO, wideButNoisy, wide)).isEqualTo(2);
    assertThat(choice("", VIDEO, wideButNoisy, wide, quick)).isEqualTo(3);
  }

  @Test
  void whenNoPathMeetsTheClassTheBestIsStillTaken() {
    assertThat(choice("", VIDEO, path(1, 2, 100, 5, 0), path(2, 2, 200, 90, 0))).isEqualTo(2);
  }

  @Test
  void perHopInformationLooksNoFurtherThanTheFirstLink() {
    Candidate even = path(1, 2, 1000, 10, 0);
    Candidate badLater = path(2, 2, 100, 90, 0);
    Candidate goodStart =
        new Candidate(
            badLater.path(), new PathQuality(9e6, millis(1), 0), badLater.route(), 10_000_000);

    for (String selection : List.of("cisco", "alter")) {
      String scheme = "priority-path = off, selection = " + selection;
      assertThat(choice(scheme, VOICE, even, goodStart)).isEqualTo(1);
      assertThat(choice(scheme + ", information = per-hop", VOICE, even, goodStart)).isEqualTo(2);
    }
  }

  @Test
  void aReplyLeavesTheShortestPathUnderHlOnlyForMoreThanTheThreshold() {
    Candidate shortest = path(1, 2, 100, 30, 0);

    assertThat(replyBy("hops", shortest, path(2, 3, 100, 1, 0))).isEqualTo(1);
    assertThat(replyBy("latency", shortest, path(2, 3, 100, 29, 0))).isEqualTo(2);
    assertThat(replyBy("hl", shortest, path(2, 3, 100, 20, 0))).isEqualTo(1);
    assertThat(replyBy("hl", shortest, path(2, 3, 100, 19, 0))).isEqualTo(2);
  }

  @Test
  void aReplyBreaksTiesByTheOtherMetric() {
    assertThat(replyBy("hops", path(1, 2, 100, 30, 0), path(2, 2, 100, 29, 0))).isEqualTo(2);
    assertThat(replyBy("latency", path(1, 3, 100, 30, 0), path(2, 2, 100, 30, 0))).isEqualTo(2);
  }
}

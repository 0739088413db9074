package org.hopsim.channel.mac;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hopsim.api.Node.BROADCAST;
import static org.hopsim.api.Time.micros;
import static org.hopsim.channel.mac.Bench.WATTS;
import static org.hopsim.channel.mac.Bench.backoffs;
import static org.hopsim.channel.mac.Bench.datagram;
import static org.hopsim.channel.mac.Bench.frame;
import static org.hopsim.channel.radio.FrameType.DATA;
import static org.hopsim.channel.radio.FrameType.RTS;

import org.hopsim.channel.radio.FrameType;
import org.junit.jupiter.api.Test;

/** When a station takes the medium. 802.11b: slot 20 us, SIFS 10, DIFS 50, EIFS 364. */
class ChannelAccessTest {
  private static final long BACKOFF = micros(20) * backoffs(1, 31)[0];

  private final Bench bench = new Bench("");

  @Test
  void aFrameThatFindsTheMediumIdleGoesAtOnce() {
    assertThat(firstStartOfFrameQueuedAt(1000)).isEqualTo(micros(1000));
  }

  @Test
  void aFrameWaitsOutTheRestOfDifs() {
    bench.hear(frame(DATA, 1, 2, micros(100), micros(1000), 0));
    assertThat(firstStartOfFrameQueuedAt(1020)).isEqualTo(micros(1050));
  }

  @Test
  void aFrameThatFindsTheMediumBusyBacksOffAfterDifs() {
    bench.hear(frame(DATA, 1, 2, micros(100), micros(1000), 0));
    assertThat(firstStartOfFrameQueuedAt(500)).isEqualTo(micros(1050) + BACKOFF);
  }

  @Test
  void theBackoffFreezesAndKeepsOnlyWholeSlots() {
    assertThat(BACKOFF).isGreaterThan(micros(40));
    bench.hear(frame(DATA, 1, 2, micros(100), micros(1000), 0));
    bench.hear(frame(DATA, 1, 2, micros(1050 + 39), micros(3000), 0));
    assertThat(firstStartOfFrameQueuedAt(500)).isEqualTo(micros(3050) + BACKOFF - micros(20));
  }

  @Test
  void eifsFollowsAReceptionThatBeganAndFailed() {
    bench.hear(frame(DATA, 1, 2, micros(100), micros(1000), 0));
    bench.hear(frame(DATA, 3, 2, micros(400), micros(900), 0));
    assertThat(firstStartOfFrameQueuedAt(500)).isEqualTo(micros(1364) + BACKOFF);
  }

  @Test
  void eifsFollowsAFrameThatIsSensedButTooFarToDecode() {
    bench.hear(frame(DATA, 1, 2, micros(100), micros(1000), 0), WATTS, false);
    assertThat(firstStartOfFrameQueuedAt(500)).isEqualTo(micros(1364) + BACKOFF);
  }

  @Test
  void difsFollowsEqualFramesThatStartTogether() {
    bench.hear(frame(DATA, 1, 2, micros(100), micros(1000), 0));
    bench.hear(frame(DATA, 3, 2, micros(101), micros(1000), 0));
    assertThat(firstStartOfFrameQueuedAt(500)).isEqualTo(micros(1050) + BACKOFF);
  }

  @Test
  void aGoodFrameEndsEifs() {
    bench.hear(frame(DATA, 1, 2, micros(100), micros(1000), 0), WATTS, false);
    bench.hear(frame(DATA, 2, 1, micros(1014), micros(1100), 0));
    assertThat(firstStartOfFrameQueuedAt(500)).isEqualTo(micros(1150) + BACKOFF);
  }

  @Test
  void theNavHoldsAStationBackOnASilentMedium() {
    bench.hear(frame(FrameType.CTS, 1, 2, micros(100), micros(400), micros(5000)));
    assertThat(firstStartOfFrameQueuedAt(2000)).isEqualTo(micros(5450) + BACKOFF);
  }

  @Test
  void theNavOfAnUnansweredRtsLapses() {
    bench.hear(frame(RTS, 1, 2, micros(100), micros(450), micros(5000)));
    // Two SIFS, a CTS, the preamble and two slots.
    assertThat(firstStartOfFrameQueuedAt(200))
        .isEqualTo(micros(450 + 20 + 304 + 192 + 40 + 50) + BACKOFF);
  }

  @Test
  void theNavOfAnRtsStandsOnceAFrameFollows() {
    bench.hear(frame(RTS, 1, 2, micros(100), micros(450), micros(5000)));
    bench.hear(frame(DATA, 1, 2, micros(780), micros(2000), 0), WATTS, false);
    assertThat(firstStartOfFrameQueuedAt(200)).isEqualTo(micros(5500) + BACKOFF);
  }

  @Test
  void aBackoffFollowsEveryFrame() {
    bench
        .queue(micros(1000), BROADCAST, datagram(0))
        .queue(micros(1000), BROADCAST, datagram(1))
        .run();
    assertThat(bench.sent.get(1).start()).isEqualTo(bench.sent.get(0).end() + micros(50) + BACKOFF);
  }

  private long firstStartOfFrameQueuedAt(int microseconds) {
    return bench.queue(micros(microseconds), BROADCAST, datagram(0)).run().sent.get(0).start();
  }
}

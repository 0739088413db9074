package org.hopsim.channel.mac;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hopsim.api.Node.BROADCAST;
import static org.hopsim.api.Time.micros;
import static org.hopsim.api.Time.millis;
import static org.hopsim.channel.mac.Bench.backoffs;
import static org.hopsim.channel.mac.Bench.datagram;
import static org.hopsim.channel.mac.Bench.frame;
import static org.hopsim.channel.mac.Indication.Kind.QUEUE_FULL;
import static org.hopsim.channel.mac.Indication.Kind.RECEIVED;
import static org.hopsim.channel.mac.Indication.Kind.RETRY_LIMIT;
import static org.hopsim.channel.mac.Indication.Kind.SENT;
import static org.hopsim.channel.mac.Indication.Kind.SWITCHED_OFF;
import static org.hopsim.channel.radio.FrameType.ACK;
import static org.hopsim.channel.radio.FrameType.CTS;
import static org.hopsim.channel.radio.FrameType.DATA;
import static org.hopsim.channel.radio.FrameType.RTS;

import java.util.stream.IntStream;
import org.hopsim.api.ControlPacket;
import org.hopsim.channel.mobility.TrajectoryBuilder;
import org.hopsim.channel.radio.Carrier;
import org.hopsim.channel.radio.Transmission;
import org.junit.jupiter.api.Test;

/**
 * Acknowledgements, retries, RTS/CTS and the queue. The test datagram makes a frame of 100 bytes.
 */
class FrameExchangeTest {
  private record Control(int port) implements ControlPacket {
    @Override
    public int payloadBytes() {
      return 0;
    }

    @Override
    public byte[] encode() {
      return new byte[0];
    }
  }

  @Test
  void anAcknowledgedFrameIsSentOnce() {
    Bench bench = new Bench("");
    bench.peer = frame -> bench.answer(frame, ACK);
    bench.queue(millis(1), 1, datagram(0)).run();

    assertThat(bench.sent)
        .singleElement()
        .satisfies(
            frame -> {
              assertThat(frame.end() - frame.start()).isEqualTo(micros(192 + 400));
              assertThat(frame.reserves()).isEqualTo(micros(10 + 304));
            });
    assertThat(bench.kinds()).containsExactly(SENT);
  }

  @Test
  void theWindowDoublesUpTo1023AndTheSeventhFailureIsReported() {
    Bench bench =
        new Bench("").queue(millis(1), 1, datagram(0)).queue(millis(1), 1, datagram(1)).run();

    int[] slots = backoffs(1, 63, 127, 255, 511, 1023, 1023, 31);
    for (int i = 0; i < slots.length; i++) {
      // The timeout is 222 us; the first slot boundary after it is DIFS and nine slots from the
      // frame.
      assertThat(bench.sent.get(i + 1).start() - bench.sent.get(i).end())
          .isEqualTo(micros(230 + 20 * slots[i]));
    }
    assertThat(bench.sent.subList(0, 8))
        .extracting(Transmission::retry)
        .containsExactly(false, true, true, true, true, true, true, false);
    assertThat(bench.kinds()).containsExactly(RETRY_LIMIT, RETRY_LIMIT);
  }

  @Test
  void acknowledgingAnothersFrameDoesNotResetTheRetryCount() {
    Bench bench = new Bench("");
    bench.peer =
        frame -> {
          if (frame.type() == DATA) {
            bench.hear(frame(DATA, 2, 0, frame.end() + micros(225), frame.end() + micros(800), 0));
          }
        };
    bench.queue(millis(1), 1, datagram(0)).run();

    assertThat(bench.sent(DATA)).hasSize(7);
    assertThat(bench.sent(ACK)).hasSize(7);
  }

  @Test
  void aRetryIsAcknowledgedAgainButPassedUpOnce() {
    Bench bench = new Bench("");
    for (int attempt = 0; attempt < 2; attempt++) {
      bench.hear(
          new Transmission(
              1,
              millis(1 + 4 * attempt),
              millis(2 + 4 * attempt),
              Carrier.DCF,
              2_000_000,
              DATA,
              0,
              7,
              attempt > 0,
              0,
              datagram(0),
              0,
              0));
    }
    bench
        .hear(
            new Transmission(
                2,
                millis(3),
                millis(4),
                Carrier.DCF,
                2_000_000,
                DATA,
                0,
                7,
                true,
                0,
                datagram(1),
                0,
                0))
        .run();

    assertThat(bench.sent(ACK))
        .extracting(Transmission::start)
        .containsExactly(micros(2010), micros(4010), micros(6010));
    assertThat(bench.indications).extracting(Indication::peer).containsExactly(1, 2);
  }

  @Test
  void aBroadcastGoesAtTheBasicRateWithNoRtsAndNoAck() {
    Bench bench =
        new Bench("rts-cts = on")
            .hear(frame(DATA, 1, BROADCAST, millis(1), millis(2), 0))
            .queue(millis(5), BROADCAST, datagram(0))
            .run();

    assertThat(bench.sent)
        .singleElement()
        .extracting(Transmission::end)
        .isEqualTo(millis(5) + micros(192 + 800));
    assertThat(bench.kinds()).containsExactly(RECEIVED, SENT);
    assertThat(bench.indications.get(0).watts()).isEqualTo(Bench.WATTS);
  }

  @Test
  void dataFollowsTheCtsAfterSifs() {
    Bench bench = new Bench("rts-cts = on");
    bench.peer = frame -> bench.answer(frame, frame.type() == RTS ? CTS : ACK);
    bench.queue(millis(1), 1, datagram(0)).run();

    assertThat(bench.sent).extracting(Transmission::type).containsExactly(RTS, DATA);
    assertThat(bench.sent.get(0).reserves()).isEqualTo(micros(30 + 304 + 592 + 304));
    assertThat(bench.sent.get(1).start()).isEqualTo(micros(1000 + 352 + 314 + 10));
  }

  @Test
  void anRtsIsTriedSevenTimesAndDataAfterItFour() {
    Bench unheard = new Bench("rts-cts = on").queue(millis(1), 1, datagram(0)).run();
    Bench unacknowledged = new Bench("rts-cts = on");
    unacknowledged.peer =
        frame -> {
          if (frame.type() == RTS) {
            unacknowledged.answer(frame, CTS);
          }
        };
    unacknowledged.queue(millis(1), 1, datagram(0)).run();

    assertThat(unheard.sent).hasSize(7).allMatch(frame -> frame.type() == RTS);
    assertThat(unacknowledged.sent(DATA)).hasSize(4);
    assertThat(unacknowledged.kinds()).containsExactly(RETRY_LIMIT);
  }

  @Test
  void anRtsIsAnsweredOnlyWhileTheNavIsClear() {
    Bench bench =
        new Bench("")
            .hear(frame(CTS, 2, 3, millis(1), millis(2), millis(5)))
            .hear(frame(RTS, 1, 0, millis(3), millis(4), millis(2)))
            .hear(frame(RTS, 1, 0, millis(8), millis(9), millis(2)))
            .run();

    assertThat(bench.sent)
        .singleElement()
        .satisfies(
            cts -> {
              assertThat(cts.start()).isEqualTo(micros(9010));
              assertThat(cts.reserves()).isEqualTo(micros(2000 - 10 - 304));
            });
  }

  @Test
  void aStationThatIsSendingReceivesNothing() {
    Bench bench =
        new Bench("")
            .queue(millis(1), BROADCAST, datagram(0))
            .hear(frame(DATA, 1, 0, millis(1.5), millis(3), 0))
            .run();

    assertThat(bench.kinds()).containsExactly(SENT);
    assertThat(bench.station.totals().collisions()).isEqualTo(1);
  }

  @Test
  void routingPacketsGoFirstAndPushOutTheNewestDatagram() {
    Bench bench = new Bench("queue = 3");
    IntStream.range(0, 5)
        .forEach(sequence -> bench.queue(millis(1), BROADCAST, datagram(sequence)));
    bench
        .queue(millis(1), BROADCAST, new Control(1))
        .queue(millis(1), BROADCAST, new Control(2))
        .run();

    assertThat(bench.sent)
        .extracting(Transmission::packet)
        .containsExactly(datagram(0), new Control(1), new Control(2), datagram(1));
    assertThat(bench.indications)
        .filteredOn(told -> told.kind() == QUEUE_FULL)
        .extracting(Indication::packet)
        .containsExactly(datagram(4), datagram(3), datagram(2));
  }

  @Test
  void aStationThatIsOffLosesItsQueueAndHearsNothing() {
    Bench bench =
        new Bench(
            "",
            1,
            new TrajectoryBuilder(0, 0).power(millis(1.2), false).power(millis(10), true).build());
    bench
        .queue(millis(1), 1, datagram(0))
        .queue(millis(1), 1, datagram(1))
        .queue(millis(2), 1, datagram(2));
    bench
        .hear(frame(DATA, 1, 0, millis(5), millis(6), 0))
        .hear(frame(DATA, 1, 0, millis(9), millis(11), 0))
        .hear(frame(DATA, 1, 0, millis(12), millis(13), 0))
        .run();

    assertThat(bench.kinds()).containsExactly(SWITCHED_OFF, SWITCHED_OFF, SWITCHED_OFF, RECEIVED);
    assertThat(bench.station.totals().collisions()).isZero();
  }
}

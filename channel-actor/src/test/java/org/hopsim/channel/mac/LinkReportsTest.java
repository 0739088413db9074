package org.hopsim.channel.mac;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hopsim.channel.mac.Bench.datagram;

import org.hopsim.channel.mac.Indication.Kind;
import org.hopsim.channel.radio.FrameType;
import org.junit.jupiter.api.Test;

/** What a station does only when its router asks for it. Neighbour 1 is gone, and 2 answers. */
class LinkReportsTest {
  private final Bench bench = new Bench("");

  @Test
  void aFailureReturnsWhatIsQueuedForThatNeighbourAlone() {
    bench.clearsQueue = true;
    answerAsNeighbourTwo(0);
    bench.queue(0, 1, datagram(0)).queue(0, 1, datagram(1)).queue(0, 2, datagram(2));
    bench.queue(0, 1, datagram(3)).run();

    assertThat(bench.kinds())
        .containsExactly(Kind.RETRY_LIMIT, Kind.CLEARED, Kind.CLEARED, Kind.SENT);
    assertThat(bench.indications)
        .map(Indication::packet)
        .containsExactly(datagram(0), datagram(1), datagram(3), datagram(2));
    assertThat(bench.sent).hasSize(7 + 1);
  }

  @Test
  void otherwiseEachQueuedPacketHasItsOwnAttempts() {
    bench.queue(0, 1, datagram(0)).queue(0, 1, datagram(1)).run();

    assertThat(bench.kinds()).containsExactly(Kind.RETRY_LIMIT, Kind.RETRY_LIMIT);
    assertThat(bench.sent).hasSize(2 * 7);
  }

  @Test
  void failedAttemptsAreCountedForEachPacket() {
    bench.reportsRetries = true;
    answerAsNeighbourTwo(2);
    bench.queue(0, 2, datagram(0)).queue(0, 1, datagram(1)).queue(0, 2, datagram(2)).run();

    assertThat(bench.indications)
        .filteredOn(indication -> indication.kind() == Kind.ATTEMPTS)
        .map(Indication::failedAttempts)
        .containsExactly(2, 7, 0);
  }

  private void answerAsNeighbourTwo(int framesMissed) {
    bench.peer =
        frame -> {
          if (frame.receiver() == 2 && bench.sent.size() > framesMissed) {
            bench.answer(frame, FrameType.ACK);
          }
        };
  }
}

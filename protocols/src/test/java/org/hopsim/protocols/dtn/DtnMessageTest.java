package org.hopsim.protocols.dtn;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.hopsim.api.Time;
import org.hopsim.protocols.dtn.DtnMessage.Ack;
import org.hopsim.protocols.dtn.DtnMessage.Answer;
import org.hopsim.protocols.dtn.DtnMessage.Beacon;
import org.hopsim.protocols.dtn.DtnMessage.Notice;
import org.hopsim.protocols.dtn.DtnMessage.Offer;
import org.hopsim.protocols.dtn.DtnMessage.Summary;
import org.hopsim.protocols.dtn.DtnMessage.Verdict;
import org.hopsim.protocols.wire.MalformedPacketException;
import org.hopsim.protocols.wire.Octets;
import org.junit.jupiter.api.Test;

class DtnMessageTest {
  private static final Map<String, DtnMessage> LAYOUTS =
      Map.of(
          "01 00 0000",
          new Beacon(),
          "02 01 fffe 00000003 80000011 0a000005 ffe3 00000001 00000002 00000001 2a05f200",
          new Offer(
              65_534,
              List.of(new Summary(0x3_8000_0011L, 4, 65_507)),
              List.of(new Ack(0x1_0000_0002L, 5 * Time.SECOND))),
          "02 00 0008",
          Offer.ofRoom(8),
          "04 01 0008 c0",
          new Answer(8, List.of(Verdict.NO_ROOM)),
          "03 00 0007 0102",
          new Notice(7, Octets.ofNumber(258, 2)),
          "04 05 0007 49 80",
          new Answer(
              7,
              List.of(
                  Verdict.WANTED, Verdict.DECLINED, Verdict.LATER, Verdict.WANTED, Verdict.LATER)));

  @Test
  void eachMessageHasItsDocumentedLayout() {
    LAYOUTS.forEach(
        (hex, message) -> {
          byte[] bytes = HexFormat.of().parseHex(hex.replace(" ", ""));
          assertThat(message.encode()).isEqualTo(bytes).hasSize(message.payloadBytes());
          assertThat(DtnMessage.decode(bytes)).isEqualTo(message);
        });
  }

  @Test
  void damagedBytesGiveAMessageOrAClearError() {
    Random random = new Random(1);
    for (DtnMessage message : new TreeMap<>(LAYOUTS).values()) {
      for (int i = 0; i < 2000; i++) {
        byte[] bytes = message.encode();
        bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(i % 2 == 0 ? 6 : 256);
        bytes = Arrays.copyOf(bytes, bytes.length + random.nextInt(5) - 2);
        try {
          assertThat(DtnMessage.decode(bytes).payloadBytes()).isEqualTo(bytes.length);
        } catch (MalformedPacketException e) {
          assertThat(e).hasMessageStartingWith("malformed packet at byte");
        }
      }
    }
  }
}

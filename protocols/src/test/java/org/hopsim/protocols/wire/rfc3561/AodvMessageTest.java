package org.hopsim.protocols.wire.rfc3561;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hopsim.protocols.wire.DamagedBytes;
import org.hopsim.protocols.wire.MalformedPacketException;
import org.hopsim.protocols.wire.rfc3561.RouteError.Unreachable;
import org.hopsim.support.Prerequisites;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The expected values are those that the captures' description and RFC 3561 section 5 give. */
class AodvMessageTest {
  private static final int NET = 0x0a010100;

  @Test
  void theFirstNodeOfNs3sChain() throws IOException {
    Map<Integer, AodvMessage> frames = capture("ns3-chain-node0");

    assertThat(typeCounts(frames)).containsExactly(9L, 17L, 1L, 0L);
    int flags = RouteRequest.GRATUITOUS | RouteRequest.UNKNOWN_SEQUENCE;
    assertThat(frames.get(1)).isEqualTo(new RouteRequest(1, flags, 0, 1, NET + 5, 0, NET + 1, 1));
    assertThat(frames.get(2)).isEqualTo(new RouteReply(0, 0, 0, NET + 1, 1, NET + 1, 2000));
    assertThat(frames.get(57))
        .isEqualTo(
            new RouteError(
                false, List.of(new Unreachable(NET + 3, 0), new Unreachable(NET + 5, 0))));
  }

  @Test
  void theSecondNodeOfNs3sChain() throws IOException {
    Map<Integer, AodvMessage> frames = capture("ns3-chain-node1");

    assertThat(typeCounts(frames)).containsExactly(10L, 22L, 1L, 1L);
    for (int frame = 5; frame <= 7; frame++) {
      RouteRequest request = (RouteRequest) requireNonNull(frames.get(frame));
      assertThat(List.of(request.id(), request.hopCount())).containsExactly(2, frame - 5);
    }
    assertThat(frames.get(17)).isEqualTo(new ReplyAck());
    RouteReply reply = (RouteReply) requireNonNull(frames.get(21));
    assertThat(List.of(reply.destination(), reply.hopCount())).containsExactly(NET + 5, 3);
    assertThat(reply.lifetimeMillis()).isEqualTo(2826);
  }

  @Test
  void aSkippableExtensionIsPassedOver() {
    assertThat(decode("020000000a010101000000010a010101000007d0" + "0104000003e8"))
        .isEqualTo(new RouteReply(0, 0, 0, NET + 1, 1, NET + 1, 2000));
  }

  @Test
  void qosExtensionsFollowTheReplyAndAreFoundAmongOthers() {
    String reply = "020000020a010101000000010a010102000007d0";
    String qos = "400400000002" + "410400000200" + "4204000493e0" + "43043f000000";
    RouteReply expected =
        new RouteReply(
            0,
            0,
            2,
            NET + 1,
            1,
            NET + 2,
            2000,
            List.of(
                new QosExtension(QosExtension.Type.TRAFFIC_CLASS, 2),
                new QosExtension(QosExtension.Type.BANDWIDTH, 512),
                new QosExtension(QosExtension.Type.LATENCY, 300_000),
                new QosExtension(QosExtension.Type.BIT_ERROR_RATE, Float.floatToIntBits(0.5f))));

    assertThat(expected.encode())
        .hasSize(expected.payloadBytes())
        .asHexString()
        .isEqualToIgnoringCase(reply + qos);
    assertThat(decode(reply + "0104000003e8" + qos + "4101ff")).isEqualTo(expected);
  }

  @Test
  void theNoDeleteFlagIsTheFirstBit() {
    assertThat(new RouteError(true, List.of(new Unreachable(NET + 1, -1))).encode())
        .asHexString()
        .isEqualTo("038000010A010101FFFFFFFF");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "0500",
        "0128000000",
        "03000000",
        "030000020a01010100000000",
        "04008000",
        "04000104"
      })
  void damagedMessagesAreRefused(String hex) {
    assertThatThrownBy(() -> decode(hex)).isInstanceOf(MalformedPacketException.class);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "01280000000000010a010105000000000a01010100000001",
        "020000000a010101000000010a010101000007d00104000003e8",
        "030000020a010103000000000a01010500000000",
        "0400"
      })
  void randomDamageNeverCrashesTheDecoder(String hex) {
    DamagedBytes.areRefusedOrDecoded(
        HexFormat.of().parseHex(hex), bytes -> AodvMessage.decode(bytes, 1), AodvMessage::encode);
  }

  /** By frame number. Each must encode to the bytes that it came from. */
  private static Map<Integer, AodvMessage> capture(String name) throws IOException {
    Map<Integer, AodvMessage> frames = new TreeMap<>();
    for (String line :
        Files.readAllLines(Prerequisites.shared("samples/wire/aodv/" + name + ".payloads.txt"))) {
      String[] fields = line.split(" ", -1);
      AodvMessage message = decode(fields[3]);
      assertThat(message.encode())
          .hasSize(message.payloadBytes())
          .asHexString()
          .isEqualToIgnoringCase(fields[3]);
      frames.put(Integer.valueOf(fields[0]), message);
    }
    return frames;
  }

  private static AodvMessage decode(String hex) {
    return AodvMessage.decode(HexFormat.of().parseHex(hex), 1);
  }

  private static List<Long> typeCounts(Map<Integer, AodvMessage> frames) {
    return Stream.of(RouteRequest.class, RouteReply.class, RouteError.class, ReplyAck.class)
        .map(type -> frames.values().stream().filter(type::isInstance).count())
        .toList();
  }
}

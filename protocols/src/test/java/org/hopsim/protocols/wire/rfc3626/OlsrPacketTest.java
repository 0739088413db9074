package org.hopsim.protocols.wire.rfc3626;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hopsim.api.Time.seconds;

import java.io.IOException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.hopsim.protocols.wire.DamagedBytes;
import org.hopsim.protocols.wire.Ipv4;
import org.hopsim.protocols.wire.MalformedPacketException;
import org.hopsim.protocols.wire.Octets;
import org.hopsim.support.Prerequisites;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The expected fields are those that the notes beside the captures give. */
class OlsrPacketTest {
  @Test
  void olsrdsHnaIsReadAndItsUnknownMessageIsKept() throws IOException {
    OlsrPacket packet = capture("olsrd-hna-smartgateway").get(1);
    int originator = address("172.31.175.220");

    assertThat(requireNonNull(packet).payloadBytes()).isEqualTo(72);
    assertThat(packet.sequence()).isEqualTo(52883);
    assertThat(packet.messages())
        .hasSize(2)
        .allMatch(message -> message.originator() == originator);
    assertThat(header(packet.messages().get(0)))
        .containsExactly(4L, 28L, seconds(288), 255L, 27877L);
    assertThat(((HnaBody) packet.messages().get(0).body()).networks())
        .containsExactly(
            new HnaBody.Network(0, address("0.7.4.4")),
            new HnaBody.Network(address("10.175.220.0"), address("255.255.255.0")));
    assertThat(header(packet.messages().get(1))).containsExactly(201L, 40L, seconds(3), 1L, 27878L);
    assertThat(packet.messages().get(1).body()).isInstanceOf(UnknownBody.class);
  }

  @Test
  void ns3sHellosGoFromNoLinkOverHeardToSymmetric() throws IOException {
    List<List<Integer>> codes = List.of(List.of(), List.of(1), List.of(6));
    Map<Integer, OlsrPacket> packets = capture("ns3-hello");

    assertThat(packets).hasSize(6);
    packets.forEach(
        (frame, packet) -> {
          OlsrMessage message = packet.messages().get(0);
          HelloBody hello = (HelloBody) message.body();
          assertThat(Ipv4.format(message.originator())).isEqualTo("10.1.1." + (2 - frame % 2));
          assertThat(message.validity()).isEqualTo(seconds(6));
          assertThat(OlsrTime.decode(hello.htime())).isEqualTo(seconds(2));
          assertThat(hello.willingness()).isEqualTo(3);
          assertThat(hello.blocks().stream().map(LinkBlock::code))
              .containsExactlyElementsOf(codes.get((frame - 1) / 2));
        });
  }

  @Test
  void ns3sTcSharesAPacketWithAHello() throws IOException {
    Map<Integer, OlsrPacket> packets = capture("ns3-tc");
    List<Integer> types =
        packets.values().stream()
            .flatMap(packet -> packet.messages().stream())
            .map(message -> message.body().type())
            .toList();
    List<OlsrMessage> both = requireNonNull(packets.get(17)).messages();

    assertThat(packets).hasSize(31);
    assertThat(types).hasSize(32).filteredOn(type -> type == 1).hasSize(30);
    assertThat(both.get(0).originator()).isEqualTo(address("10.1.1.2"));
    assertThat(both.get(0).validity()).isEqualTo(seconds(15));
    assertThat(both.get(0).timeToLive()).isEqualTo(255);
    assertThat(both.get(0).body())
        .isEqualTo(new TcBody(3, AddressList.of(address("10.1.1.3"), address("10.1.1.1"))));
    assertThat(((HelloBody) both.get(1).body()).blocks()).hasSize(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"olsrd-hna-smartgateway", "ns3-hello", "ns3-tc"})
  void capturedPacketsEncodeToTheSameBytes(String name) throws IOException {
    assertThat(payloads(name).values())
        .isNotEmpty()
        .allSatisfy(bytes -> assertThat(OlsrPacket.decode(bytes).encode()).isEqualTo(bytes));
  }

  /** The examples of RFC 3626 section 18.3, and the two ends. */
  @ParameterizedTest
  @CsvSource({"2, 0, 5", "6, 8, 6", "15, 14, 7", "30, 14, 8", "0.0625, 0, 0", "3968, 15, 15"})
  void timesHaveTheRfcsMantissaAndExponent(double time, int mantissa, int exponent) {
    assertThat(OlsrTime.encode(seconds(time))).isEqualTo(16 * mantissa + exponent);
    assertThat(OlsrTime.decode(16 * mantissa + exponent)).isEqualTo(seconds(time));
    assertThat(OlsrTime.encode(seconds(time) - 1)).isEqualTo(16 * mantissa + exponent);
  }

  @Test
  void aZoneByteFollowsEachAddress() {
    assertThat(HexFormat.of().formatHex(sample().encode()))
        .startsWith("0032" + "0007" + "a086001e" + "0a000001" + "01000009" + "00000503")
        .contains("0600000e" + "0a000002" + "00" + "0a000003" + "01");
    assertThat(OlsrPacket.decode(sample().encode())).isEqualTo(sample());
  }

  @Test
  void aCutPacketIsRefused() {
    byte[] whole = sample().encode();
    for (int length = 0; length < whole.length; length++) {
      byte[] cut = Arrays.copyOf(whole, length);
      assertThatThrownBy(() -> OlsrPacket.decode(cut)).isInstanceOf(MalformedPacketException.class);
    }
  }

  @Test
  void aDamagedPacketIsRefusedOrReadWithinItsLength() {
    byte[] whole = sample().encode();
    int refused = 0;
    for (int change = 0; change < 256 * whole.length; change++) {
      byte[] damaged = whole.clone();
      damaged[change / 256] = (byte) change;
      try {
        assertThat(OlsrPacket.decode(damaged).payloadBytes()).isLessThanOrEqualTo(whole.length);
      } catch (MalformedPacketException e) {
        refused++;
      }
    }
    assertThat(refused).isPositive();
  }

  @Test
  void randomDamageNeverCrashesTheDecoder() {
    DamagedBytes.areRefusedOrDecoded(sample().encode(), OlsrPacket::decode, OlsrPacket::encode);
  }

  private static OlsrPacket sample() {
    LinkBlock block =
        new LinkBlock(
            6, AddressList.of(Ipv4.addressOf(1), Ipv4.addressOf(2)), Octets.ofNumber(1, 2));
    int own = Ipv4.addressOf(0);
    return new OlsrPacket(
        7,
        List.of(
            new OlsrMessage(0x86, own, 1, 0, 9, new HelloBody(true, 5, 3, List.of(block))),
            new OlsrMessage(0xe7, own, 255, 0, 10, new MidBody(AddressList.of(own + 256)))));
  }

  private static List<Long> header(OlsrMessage message) {
    return LongStream.of(
            message.body().type(),
            message.size(),
            message.validity(),
            message.timeToLive(),
            message.sequence())
        .boxed()
        .toList();
  }

  private static int address(String dotted) throws UnknownHostException {
    return ByteBuffer.wrap(InetAddress.getAllByName(dotted)[0].getAddress()).getInt();
  }

  private static Map<Integer, OlsrPacket> capture(String name) throws IOException {
    Map<Integer, OlsrPacket> packets = new TreeMap<>();
    payloads(name).forEach((frame, bytes) -> packets.put(frame, OlsrPacket.decode(bytes)));
    return packets;
  }

  private static Map<Integer, byte[]> payloads(String name) throws IOException {
    return Files.readAllLines(Prerequisites.shared("samples/wire/olsr/" + name + ".payloads.txt"))
        .stream()
        .map(line -> line.split(" ", -1))
        .collect(
            Collectors.toMap(
                cells -> Integer.parseInt(cells[0]), cells -> HexFormat.of().parseHex(cells[3])));
  }
}

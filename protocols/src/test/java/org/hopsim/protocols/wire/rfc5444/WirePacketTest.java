package org.hopsim.protocols.wire.rfc5444;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hopsim.protocols.wire.rfc5444.MessageHeader.ABSENT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hopsim.protocols.wire.Ipv4;
import org.hopsim.protocols.wire.MalformedPacketException;
import org.hopsim.protocols.wire.Octets;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WirePacketTest {
  /** The packet header, a bare message header and an empty TLV block. */
  private static final int BEFORE_THE_BLOCK = 1 + 4 + 2;

  /** RFC 5444 appendix C.1, with a to h written 0a to 11 and n, m written 16, 24. */
  @ParameterizedTest
  @CsvSource({
    "0a0b0c0d 0a0b0e0f 0a0b1011, 03 80 02 0a0b 0c0d 0e0f 1011",
    "0a0b0c10 0d0e0f10,          02 40 01 10 0a0b0c 0d0e0f",
    "0a0b0d0e 0a0c0d0e,          02 c0 01 0a 02 0d0e 0b 0c",
    "0a0b0000 0a0c0000 0a0d0000, 03 a0 01 0a 02 0b 0c 0d",
    "0a0b0000 0c0d0000,          02 20 02 0a0b 0c0d",
    "0a0b0000/16 0c0d0000/16,    02 30 02 0a0b 0c0d 10",
    "0a0b0000/16 0c0d0000/24,    02 28 02 0a0b 0c0d 10 18"
  })
  void addressesAreCompressedAsInTheRfc(String addresses, String expected) {
    List<Address> parsed =
        Pattern.compile(" ").splitAsStream(addresses).map(WirePacketTest::address).toList();

    byte[] bytes = packetOf(AddressBlock.of(parsed, List.of())).encode();

    assertThat(Arrays.copyOfRange(bytes, BEFORE_THE_BLOCK, bytes.length - 2))
        .isEqualTo(hex(expected));
  }

  /** RFC 5444 appendix C.2: the values a, a, b, c, and then with none for the last address. */
  @ParameterizedTest
  @CsvSource({"12, 05 14 04 0a0a0b0c", "-1, 05 34 00 02 03 0a0a0b"})
  void valuesTakeTheShortestTlvOfTheRfc(int last, String expected) {
    List<Tlv> tlvs = new AddressAttribute(5, 1).tlvs(new int[] {10, 10, 11, last});
    List<Address> addresses =
        IntStream.range(0, 4).mapToObj(i -> Address.host(Ipv4.octetsOf(i))).toList();

    assertThat(packetOf(AddressBlock.of(addresses, tlvs)).encode()).endsWith(hex(expected));
  }

  @ParameterizedTest
  @CsvSource({
    "'', the packet header",
    "10, version",
    "00 01 03 0000, shorter than its header",
    "00 01 03 0007 0000, the rest of the message",
    "00 01 03 000a 0000 00 00 0000, no addresses",
    "00 01 03 000a 0000 01 60 0000, both tail flags",
    "00 01 03 000a 0000 01 80 05 00, head is longer",
    "00 01 03 000d 0000 01 a0 03 0a0000 02, head and tail",
    "00 01 03 000c 0000 01 18 0a000001, both prefix flags",
    "00 01 03 000f 0000 01 10 0a000001 21 0000, prefix is longer",
    "00 01 03 0011 0000 01 00 0a000001 0003 01 40 01, no range",
    "00 01 03 0010 0000 01 00 0a000001 0002 01 60, both index flags",
    "00 01 03 0014 0000 02 20 03 0a 0b 0007 01 14 03 010203 00, does not divide",
    "04 0003 01 40 00, has indexes",
    "04 0002 01 08, no value"
  })
  void malformedBytesAreNamed(String bytes, String fault) {
    assertThatThrownBy(() -> WirePacket.decode(hex(bytes)))
        .isInstanceOf(MalformedPacketException.class)
        .hasMessageContaining(fault);
  }

  @Property(tries = 300, seed = "5444")
  void anyPacketSurvivesEncoding(@ForAll long seed) {
    WirePacket packet = randomPacket(new SplittableRandom(seed));

    assertThat(packet.encode()).hasSize(packet.size());
    assertThat(WirePacket.decode(packet.encode())).isEqualTo(packet);
  }

  @Property(tries = 100, seed = "5444")
  void damagedBytesAreDecodedOrRejectedButNeverCrash(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    byte[] original = randomPacket(random).encode();
    for (int round = 0; round < 100; round++) {
      int length =
          random.nextInt(4) == 0 ? 1 + random.nextInt(original.length + 4) : original.length;
      byte[] bytes = Arrays.copyOf(original, length);
      for (int damage = random.nextInt(4); damage > 0; damage--) {
        bytes[random.nextInt(length)] = (byte) random.nextInt(256);
      }
      try {
        WirePacket decoded = WirePacket.decode(bytes);
        assertThat(WirePacket.decode(decoded.encode())).isEqualTo(decoded);
      } catch (MalformedPacketException rejected) {
        assertThat(rejected).hasMessageStartingWith("malformed packet at byte");
      }
    }
  }

  private static WirePacket randomPacket(SplittableRandom random) {
    List<WireMessage> messages = new ArrayList<>();
    for (int i = random.nextInt(1, 4); i > 0; i--) {
      int length = random.nextInt(1, 17);
      MessageHeader header =
          new MessageHeader(
              random.nextInt(256),
              length,
              random.nextBoolean() ? randomOctets(random, length) : null,
              optional(random, 256),
              optional(random, 256),
              optional(random, 65_536));
      List<AddressBlock> blocks =
          Stream.generate(() -> randomBlock(random, length)).limit(random.nextInt(3)).toList();
      messages.add(new WireMessage(header, randomTlvs(random, 1), blocks));
    }
    return new WirePacket(
        optional(random, 65_536), random.nextBoolean() ? randomTlvs(random, 1) : null, messages);
  }

  private static AddressBlock randomBlock(SplittableRandom random, int length) {
    int count = random.nextInt(20) == 0 ? 255 : random.nextInt(1, 5);
    int shortest = 8 * length - random.nextInt(2);
    List<Address> addresses =
        Stream.generate(
                () ->
                    new Address(
                        randomOctets(random, length), random.nextInt(shortest, 8 * length + 1)))
            .limit(count)
            .toList();
    return AddressBlock.of(addresses, randomTlvs(random, count));
  }

  private static List<Tlv> randomTlvs(SplittableRandom random, int addresses) {
    List<Tlv> tlvs = new ArrayList<>();
    for (int i = random.nextInt(3); i > 0; i--) {
      int first = random.nextInt(addresses);
      int last = random.nextInt(first, addresses);
      int count = random.nextBoolean() ? random.nextInt(2) : last - first + 1;
      int length = count == 1 && random.nextInt(20) == 0 ? 256 : random.nextInt(4);
      List<Octets> values =
          Stream.generate(() -> randomOctets(random, length)).limit(count).toList();
      tlvs.add(new Tlv(random.nextInt(256), random.nextInt(2), first, last, values));
    }
    return tlvs;
  }

  /** Few values occur, so that addresses share heads and tails. */
  private static Octets randomOctets(SplittableRandom random, int length) {
    byte[] bytes = new byte[length];
    for (int i = 0; i < length; i++) {
      bytes[i] = (byte) (random.nextInt(4) == 0 ? 0xc8 : i % 2);
    }
    return Octets.of(bytes);
  }

  private static int optional(SplittableRandom random, int bound) {
    return random.nextBoolean() ? ABSENT : random.nextInt(bound);
  }

  private static WirePacket packetOf(AddressBlock block) {
    MessageHeader header = new MessageHeader(1, 4, null, ABSENT, ABSENT, ABSENT);
    return new WirePacket(
        ABSENT, null, List.of(new WireMessage(header, List.of(), List.of(block))));
  }

  private static Address address(String text) {
    int prefix = text.length() > 8 ? Integer.parseInt(text.substring(9)) : 32;
    return new Address(Octets.of(hex(text.substring(0, 8))), prefix);
  }

  private static byte[] hex(String text) {
    return HexFormat.of().parseHex(text.replace(" ", ""));
  }
}

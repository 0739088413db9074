package org.hopsim.protocols.olsrv2;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hopsim.api.Time.millis;
import static org.hopsim.api.Time.seconds;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hopsim.protocols.common.Adjacency;
import org.hopsim.protocols.common.Sequence16;
import org.hopsim.protocols.nhdp.Hello;
import org.hopsim.protocols.nhdp.LinkReport;
import org.hopsim.protocols.nhdp.LinkStatus;
import org.hopsim.protocols.nhdp.Willingness;
import org.hopsim.protocols.wire.Ipv4;
import org.hopsim.protocols.wire.MetricCode;
import org.hopsim.protocols.wire.Octets;
import org.hopsim.protocols.wire.TimeCode;
import org.hopsim.protocols.wire.rfc5444.AddressBlock;
import org.hopsim.protocols.wire.rfc5444.ManetMessage;
import org.hopsim.protocols.wire.rfc5444.ManetPacket;
import org.hopsim.protocols.wire.rfc5444.MessageHeader;
import org.hopsim.protocols.wire.rfc5444.Tlv;
import org.hopsim.protocols.wire.rfc5444.WireMessage;
import org.hopsim.protocols.wire.rfc5444.WirePacket;
import org.junit.jupiter.api.Test;

/** HELLOs and TCs on the wire. Type numbers are those of RFC 5497, RFC 6130 and RFC 7181. */
class MessageBytesTest {
  private static final List<LinkStatus> STATES =
      List.of(LinkStatus.SYMMETRIC, LinkStatus.HEARD, LinkStatus.LOST, LinkStatus.LOST_NEIGHBOUR);

  /** The values of one address's TLVs, by type. */
  private record Attributes(Map<Integer, List<Integer>> byType) {
    List<Integer> all(int type) {
      return byType.getOrDefault(type, List.of());
    }

    int metric(int kind) {
      List<Integer> values = all(7).stream().filter(value -> (value & kind) != 0).toList();
      assertThat(values).hasSizeLessThan(2);
      return values.isEmpty()
          ? LinkReport.UNKNOWN_METRIC
          : MetricCode.decode(values.get(0) & 0xfff);
    }
  }

  @Test
  void aHelloFieldByField() {
    List<LinkReport> reports =
        List.of(
            new LinkReport(1, LinkStatus.HEARD, 2, LinkReport.UNKNOWN_METRIC, false, false),
            new LinkReport(2, LinkStatus.SYMMETRIC, 1, 1, true, false));
    Hello hello = new Hello(0, seconds(6), seconds(2), new Willingness(7, 3), reports);

    assertBytes(
        hello,
        "00 83 0031 0a000001", // HELLO, 49 bytes, originator
        "000c 01100164 00100158 07100173", // valid 6 s, interval 2 s, willingness 7 and 3
        "02 80 03 0a0000 03 02", // 10.0.0.3 and 10.0.0.2
        "0011 03140201 02", // LINK_STATUS: SYMMETRIC, HEARD
        "071404 f000 8001", // LINK_METRIC: 1 of every kind, 2 on the incoming link
        "08500001 01"); // MPR: the first is a flooding MPR
  }

  @Test
  void aForwardedTcFieldByField() {
    Adjacency.Builder links = new Adjacency.Builder();
    links.add(1, 1);
    links.add(2, 1);
    Tc tc = new Tc(0, 0x1234, 255, new Tc.Content(9, true, seconds(15), seconds(5), links.build()));

    assertBytes(
        tc.forwarded(),
        "01 f3 002e 0a000001 fe 01 1234", // TC, 46 bytes, originator, hop limit and count, number
        "000d 0110016f 00100162 0810020009", // valid 15 s, interval 5 s, complete with ANSN 9
        "02 80 03 0a0000 02 03", // 10.0.0.2 and 10.0.0.3
        "0009 09100103 0710021000"); // ROUTABLE_ORIG, outgoing neighbour metric 1
  }

  @Property(tries = 150, seed = "269")
  void theSizeIsExactAndDecodingGivesTheSameContent(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Hello hello = randomHello(random);
    Tc tc = randomTc(random);
    ManetPacket packet = new ManetPacket(List.of(hello, tc.forwarded()));

    byte[] bytes = packet.encode();

    assertThat(bytes).hasSize(packet.payloadBytes());
    List<WireMessage> messages = WirePacket.decode(bytes).messages();
    Hello readHello = readHello(messages.get(0));
    assertThat(readHello).usingRecursiveComparison().ignoringFields("reports").isEqualTo(hello);
    assertThat(readHello.reports()).isEqualTo(hello.reports());
    assertThat(readTc(messages.get(1))).isEqualTo(tc.content());
    assertThat(messages.get(1).header())
        .isEqualTo(
            new MessageHeader(
                1, 4, Ipv4.octetsOf(tc.originator()), tc.hopLimit() - 1, 1, tc.sequence()));
  }

  @Test
  void differentMessagesHaveDifferentFingerprints() {
    SplittableRandom random = new SplittableRandom(1);
    Tc tc = randomTc(random);
    List<ManetMessage> messages =
        List.of(
            tc,
            tc.forwarded(),
            tc.numbered(Sequence16.next(tc.sequence())),
            randomTc(random),
            randomHello(random),
            randomHello(random));

    assertThat(messages.stream().map(message -> new ManetPacket(List.of(message)).fingerprint()))
        .doesNotHaveDuplicates();
  }

  private static void assertBytes(ManetMessage message, String... fields) {
    assertThat(HexFormat.of().formatHex(new ManetPacket(List.of(message)).encode()))
        .isEqualTo("00" + String.join("", fields).replace(" ", ""));
  }

  private static Hello readHello(WireMessage message) {
    List<LinkReport> reports = new ArrayList<>();
    attributes(message).forEach((router, tlvs) -> reports.add(readReport(router, tlvs)));
    int willingness = number(tlv(message, 7).values().get(0));
    return new Hello(
        router(requireNonNull(message.header().originator())),
        time(message, 1),
        time(message, 0),
        new Willingness(willingness / 16, willingness % 16),
        reports);
  }

  private static LinkReport readReport(int router, Attributes tlvs) {
    if (tlvs.all(3).isEmpty()) {
      assertThat(tlvs.byType).isEqualTo(Map.of(4, List.of(0)));
      return LinkReport.bare(router, LinkStatus.LOST_NEIGHBOUR);
    }
    LinkStatus status =
        List.of(LinkStatus.LOST, LinkStatus.SYMMETRIC, LinkStatus.HEARD).get(tlvs.all(3).get(0));
    int in = tlvs.metric(0x8000);
    int out = tlvs.metric(0x4000);
    assertThat(tlvs.metric(0x2000)).isEqualTo(status == LinkStatus.SYMMETRIC ? in : 0);
    assertThat(tlvs.metric(0x1000)).isEqualTo(out);
    int mpr = tlvs.all(8).isEmpty() ? 0 : tlvs.all(8).get(0);
    return new LinkReport(router, status, in, out, mpr % 2 == 1, mpr >= 2);
  }

  private static Tc.Content readTc(WireMessage message) {
    Adjacency.Builder links = new Adjacency.Builder();
    attributes(message)
        .forEach(
            (router, tlvs) -> {
              assertThat(tlvs.all(9)).containsExactly(3);
              links.add(router, tlvs.metric(0x1000));
            });
    Tlv ansn = tlv(message, 8);
    return new Tc.Content(
        number(ansn.values().get(0)),
        ansn.extension() == 0,
        time(message, 1),
        time(message, 0),
        links.build());
  }

  private static Map<Integer, Attributes> attributes(WireMessage message) {
    Map<Integer, Attributes> byRouter = new TreeMap<>();
    for (AddressBlock block : message.blocks()) {
      for (Tlv tlv : block.tlvs()) {
        for (int i = tlv.firstIndex(); i <= tlv.lastIndex(); i++) {
          Octets value = tlv.values().get(tlv.values().size() == 1 ? 0 : i - tlv.firstIndex());
          byRouter
              .computeIfAbsent(
                  router(block.addresses().get(i).octets()), key -> new Attributes(new HashMap<>()))
              .byType
              .computeIfAbsent(tlv.type(), key -> new ArrayList<>())
              .add(number(value));
        }
      }
    }
    return byRouter;
  }

  private static Tlv tlv(WireMessage message, int type) {
    return message.tlvs().stream().filter(tlv -> tlv.type() == type).findFirst().orElseThrow();
  }

  private static long time(WireMessage message, int type) {
    return TimeCode.decode(number(tlv(message, type).values().get(0)));
  }

  private static int router(Octets address) {
    return number(address) - 0x0a000001;
  }

  private static int number(Octets octets) {
    return Integer.parseInt(octets.toString(), 16);
  }

  private static Hello randomHello(SplittableRandom random) {
    int codes = random.nextBoolean() ? 1 : 4096;
    List<LinkReport> reports = new ArrayList<>();
    for (int router : randomRouters(random)) {
      LinkStatus status = STATES.get(random.nextBoolean() ? 0 : random.nextInt(4));
      int in = MetricCode.decode(random.nextInt(codes));
      int out = MetricCode.decode(random.nextInt(codes));
      reports.add(
          switch (status) {
            case SYMMETRIC ->
                new LinkReport(router, status, in, out, random.nextBoolean(), random.nextBoolean());
            case HEARD ->
                new LinkReport(router, status, in, LinkReport.UNKNOWN_METRIC, false, false);
            default -> LinkReport.bare(router, status);
          });
    }
    Willingness willingness = new Willingness(random.nextInt(16), random.nextInt(16));
    return new Hello(
        random.nextInt(1000), randomTime(random), randomTime(random), willingness, reports);
  }

  private static Tc randomTc(SplittableRandom random) {
    int codes = random.nextBoolean() ? 1 : 4096;
    Adjacency.Builder links = new Adjacency.Builder();
    for (int router : randomRouters(random)) {
      links.add(router, MetricCode.decode(random.nextInt(codes)));
    }
    Tc.Content content =
        new Tc.Content(
            random.nextInt(65_536),
            random.nextBoolean(),
            randomTime(random),
            randomTime(random),
            links.build());
    return new Tc(random.nextInt(1000), random.nextInt(65_536), random.nextInt(2, 256), content);
  }

  private static int[] randomRouters(SplittableRandom random) {
    int count = random.nextInt(10) == 0 ? 600 : random.nextInt(15);
    return random.ints(count, 0, random.nextBoolean() ? 250 : 70_000).distinct().sorted().toArray();
  }

  private static long randomTime(SplittableRandom random) {
    return millis(random.nextInt(10, 100_000));
  }
}

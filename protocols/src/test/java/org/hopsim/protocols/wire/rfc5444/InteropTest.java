package org.hopsim.protocols.wire.rfc5444;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hopsim.protocols.wire.Octets;
import org.hopsim.support.Prerequisites;
import org.junit.jupiter.api.Test;

/** The packets of the 2010 interoperability test, against the descriptions that come with them. */
class InteropTest {
  private static final Pattern SECTION =
      Pattern.compile("^## (\\d+\\.hex) .*\\n\\n((?: *- .*\\n?)+)", Pattern.MULTILINE);

  private final Path folder = Prerequisites.shared("samples/wire/rfc5444-interop2010");

  @Test
  void everyPacketDecodesAsDescribedAndEncodesToTheSameBytes() throws IOException {
    Matcher section = SECTION.matcher(Files.readString(folder.resolve("README.md")));
    int packets = 0;
    while (section.find()) {
      String hex = Files.readString(folder.resolve(section.group(1))).replaceAll("\\s", "");
      byte[] bytes = HexFormat.of().parseHex(hex);

      WirePacket packet = WirePacket.decode(bytes);

      assertThat(describe(packet))
          .as(section.group(1))
          .isEqualTo(section.group(2).lines().toList());
      assertThat(packet.encode()).as(section.group(1)).isEqualTo(bytes);
      packets++;
    }
    assertThat(packets).isEqualTo(37);
  }

  private static List<String> describe(WirePacket packet) {
    List<String> lines = new ArrayList<>();
    List<Tlv> tlvs = packet.tlvs();
    lines.add(
        "- Packet: version 0, "
            + (packet.sequence() < 0
                ? "no sequence number"
                : "sequence number " + packet.sequence())
            + (tlvs == null ? ". No TLV block." : describe(tlvs, 0)));
    if (packet.messages().isEmpty()) {
      lines.add("- No messages.");
    }
    for (WireMessage message : packet.messages()) {
      lines.add(describe(message));
      message.blocks().forEach(block -> lines.add(describe(block)));
    }
    return lines;
  }

  private static String describe(WireMessage message) {
    MessageHeader header = message.header();
    Octets originator = header.originator();
    return "- Message type %d, %d bytes, %d-byte addresses"
            .formatted(header.type(), message.size(), header.addressLength())
        + (originator == null ? "" : ", originator " + address(originator))
        + (header.hopLimit() < 0 ? "" : ", hop limit " + header.hopLimit())
        + (header.hopCount() < 0 ? "" : ", hop count " + header.hopCount())
        + (header.sequence() < 0 ? "" : ", sequence number " + header.sequence())
        + describe(message.tlvs(), 0);
  }

  private static String describe(AddressBlock block) {
    Compression compression = block.compression();
    boolean prefixes = block.prefixFields() > 0;
    List<String> form = new ArrayList<>();
    if (compression.head() > 0) {
      form.add("head " + compression.head());
    }
    if (compression.tail() > 0) {
      form.add((compression.zeroTail() ? "zero tail " : "tail ") + compression.tail());
    }
    if (prefixes) {
      form.add("a prefix length each");
    }
    return "  - Address block ("
        + (form.isEmpty() ? "uncompressed" : String.join(", ", form))
        + "): "
        + block.addresses().stream()
            .map(one -> address(one.octets()) + (prefixes ? "/" + one.prefixLength() : ""))
            .collect(Collectors.joining(", "))
        + describe(block.tlvs(), block.addresses().size());
  }

  private static String describe(List<Tlv> tlvs, int addresses) {
    String each =
        tlvs.stream()
            .map(
                tlv ->
                    "type "
                        + tlv.type()
                        + (tlv.extension() == 0 ? "" : " extension " + tlv.extension())
                        + (addresses == 0 ? "" : range(tlv, addresses))
                        + values(tlv.values()))
            .collect(Collectors.joining("; "));
    return ". TLVs: " + (tlvs.isEmpty() ? "none" : each) + ".";
  }

  private static String range(Tlv tlv, int addresses) {
    if (tlv.lastIndex() - tlv.firstIndex() + 1 == addresses) {
      return " on all addresses";
    }
    return tlv.firstIndex() == tlv.lastIndex()
        ? " on index " + tlv.firstIndex()
        : " on indexes " + tlv.firstIndex() + "-" + tlv.lastIndex();
  }

  private static String values(List<Octets> values) {
    String hex = values.stream().map(Octets::toString).collect(Collectors.joining(" / "));
    if (values.size() != 1) {
      return values.isEmpty() ? ", no value" : ", one value each: " + hex;
    }
    int length = values.get(0).length();
    return length < 256
        ? ", value " + hex
        : ", value %d bytes, %s...%s (16-bit length)"
            .formatted(length, hex.substring(0, 8), hex.substring(hex.length() - 8));
  }

  private static String address(Octets octets) {
    if (octets.length() == 16) {
      return IntStream.range(0, 8)
          .mapToObj(i -> Integer.toHexString(octets.at(2 * i) << 8 | octets.at(2 * i + 1)))
          .collect(Collectors.joining(":"))
          .replaceFirst("(:0){2,}(:|$)", "::");
    }
    boolean ipv4 = octets.length() == 4;
    return IntStream.range(0, octets.length())
        .mapToObj(i -> ipv4 ? "" + octets.at(i) : HexFormat.of().toHexDigits((byte) octets.at(i)))
        .collect(Collectors.joining(ipv4 ? "." : ":"));
  }
}

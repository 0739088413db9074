package org.hopsim.runs.export.pcap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.hopsim.api.Time.seconds;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hopsim.channel.mac.MacTotals;
import org.hopsim.node.Scenario;
import org.hopsim.node.ledger.Outcome;
import org.hopsim.runs.export.Selection;
import org.hopsim.runs.export.Traced;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** tshark is the judge of the bytes. */
class PcapExportTest {
  private static final List<String> FIELDS =
      List.of(
          "frame.time_epoch",
          "frame.protocols",
          "wlan.fc.type_subtype",
          "wlan.fc.retry",
          "wlan.ta",
          "wlan.ra",
          "wlan.fcs.status",
          "ip.checksum.status",
          "udp.checksum.status",
          "_ws.malformed",
          "ip.src",
          "ip.dst",
          "ip.ttl",
          "packetbb.msg.type",
          "radiotap.datarate",
          "radiotap.channel.freq",
          "udp.length",
          "_ws.expert.message",
          "olsr.message_type",
          "aodv.type",
          "aodv.hopcount",
          "aodv.ext_type",
          "arp.opcode",
          "arp.src.hw_mac",
          "arp.dst.proto_ipv4");
  private static final String GOOD = "1";

  @TempDir Path folder;

  @Test
  void tsharkFindsNothingWrongAndCountsWhatWeCount() throws Exception {
    // The queue is long enough for every routing packet to reach the air.
    Scenario scenario = Traced.rough("radio.queue=50");
    Outcome outcome = capture(scenario, Traced.all(scenario));
    List<Map<String, String>> frames = dissect();

    MacTotals mac = outcome.mac();
    assertThat(frames.size()).isEqualTo(mac.transmissions() + mac.rts() + mac.cts() + mac.ack());
    assertThat(values(frames, "_ws.malformed")).isEmpty();
    assertThat(values(frames, "wlan.fcs.status")).hasSameSizeAs(frames).containsOnly(GOOD);
    int packets = (int) mac.transmissions();
    assertThat(values(frames, "ip.checksum.status")).hasSize(packets).containsOnly(GOOD);
    assertThat(values(frames, "udp.checksum.status")).hasSize(packets).containsOnly(GOOD);
    assertThat(count(frames, "wlan.fc.type_subtype", "0x001b"))
        .isPositive()
        .isEqualTo(outcome.mac().rts());
    assertThat(count(frames, "wlan.fc.type_subtype", "0x001c")).isEqualTo(outcome.mac().cts());
    assertThat(count(frames, "wlan.fc.type_subtype", "0x001d")).isEqualTo(outcome.mac().ack());
    Map<String, Long> counters = outcome.counters();
    assertThat(count(frames, "packetbb.msg.type", "0"))
        .isPositive()
        .isEqualTo(counters.get("hello_sent"));
    assertThat(count(frames, "packetbb.msg.type", "1"))
        .isEqualTo(
            counters.getOrDefault("tc_sent", -1L) + counters.getOrDefault("tc_forwarded", -1L));
    assertThat(values(frames, "frame.time_epoch").stream().map(BigDecimal::new).toList())
        .isSorted();
  }

  @Test
  void tsharkReadsOlsrAndArpWithNoRemark() throws Exception {
    Scenario scenario =
        Traced.rough("radio { queue = 500, arp = on }", "routing { protocol = olsr, ttl = 32 }");
    Map<String, Long> counters = capture(scenario, Traced.all(scenario)).counters();
    List<Map<String, String>> frames = dissect();
    List<Map<String, String>> olsr =
        frames.stream().filter(frame -> !"".equals(frame.get("olsr.message_type"))).toList();

    assertThat(values(frames, "_ws.malformed")).isEmpty();
    // Wireshark remarks on every IP packet with a time to live of 1.
    assertThat(values(olsr, "_ws.expert.message"))
        .allMatch(remark -> remark.contains("Time To Live"));
    assertThat(count(olsr, "olsr.message_type", "1")).isEqualTo(counters.get("hello_sent"));
    assertThat(count(olsr, "olsr.message_type", "2"))
        .isEqualTo(
            counters.getOrDefault("tc_sent", -1L) + counters.getOrDefault("tc_forwarded", -1L));
    assertThat(values(frames, "ip.ttl")).contains("32").doesNotContain("33", "64");
    assertThat(values(frames, "arp.opcode")).containsOnly("1", "2");
    assertThat(frames.stream().filter(frame -> !"".equals(frame.get("arp.opcode"))))
        .allSatisfy(
            frame -> {
              assertThat(frame.get("arp.src.hw_mac")).isEqualTo(frame.get("wlan.ta"));
              assertThat(frame.get("arp.dst.proto_ipv4")).startsWith("10.0.0.");
            });
  }

  @Test
  void tsharkReadsAodvAndTheTimeToLiveOfItsRequests() throws Exception {
    Scenario scenario =
        Traced.rough(
            "radio.queue = 5000",
            "duration = 10s",
            "routing { protocol = aodv, link-layer-notification = on }",
            "routing.aodv { reply-acks = on, net-diameter = 9, ttl-start = 9, ttl-increment = 9 }");
    Map<String, Long> counters = capture(scenario, Traced.all(scenario)).counters();
    List<Map<String, String>> frames = dissect();
    List<Map<String, String>> aodv =
        frames.stream().filter(frame -> !"".equals(frame.get("aodv.type"))).toList();

    assertThat(values(frames, "_ws.malformed")).isEmpty();
    assertThat(values(aodv, "aodv.type")).containsOnly("1", "2", "3", "4");
    assertThat(values(aodv, "udp.checksum.status")).containsOnly(GOOD);
    assertThat(values(aodv, "_ws.expert.message"))
        .allMatch(remark -> remark.contains("Time To Live") || remark.contains("Retransmission"));
    assertThat(aodv.stream().filter(frame -> "1".equals(frame.get("aodv.type"))))
        .hasSize(
            (int)
                (counters.getOrDefault("rreq_sent", -1L)
                    + counters.getOrDefault("rreq_forwarded", -1L)))
        .allSatisfy(
            request ->
                assertThat(request.get("ip.ttl"))
                    .isEqualTo(
                        String.valueOf(
                            9 - Integer.parseInt(request.getOrDefault("aodv.hopcount", "")))));
  }

  @Test
  void tsharkReadsTheExtensionsOfQosAodv() throws Exception {
    Scenario scenario =
        Traced.rough("duration = 10s", "routing.protocol = qos-aodv", "traffic.class = video");
    capture(scenario, Traced.all(scenario));

    List<Map<String, String>> frames = dissect();
    List<Map<String, String>> aodv =
        frames.stream().filter(frame -> !"".equals(frame.get("aodv.type"))).toList();

    assertThat(values(frames, "_ws.malformed")).isEmpty();
    assertThat(values(aodv, "udp.checksum.status")).containsOnly(GOOD);
    assertThat(values(aodv, "_ws.expert.message"))
        .allMatch(remark -> remark.contains("Time To Live") || remark.contains("Retransmission"));
    assertThat(values(aodv, "aodv.ext_type")).containsOnly("64", "65", "66", "67");
  }

  @Test
  void aRangeAndANodeGiveWhatThatNodeSendsAndHears() throws Exception {
    Scenario scenario = Traced.chain();
    capture(scenario, Traced.between(scenario, seconds(16), seconds(19), 2));
    List<Map<String, String>> frames = dissect();

    assertThat(values(frames, "frame.time_epoch").stream().map(Double::valueOf))
        .allSatisfy(time -> assertThat(time).isBetween(16.0, 19.0));
    // Router c hears the HELLOs of b, but not of a.
    assertThat(
            values(
                frames.stream()
                    .filter(frame -> !"".equals(frame.get("packetbb.msg.type")))
                    .toList(),
                "ip.src"))
        .containsOnly("10.0.0.2", "10.0.0.3");
    assertThat(frames.stream().filter(frame -> "10.0.0.3".equals(frame.get("ip.dst"))))
        .hasSize(3)
        .allSatisfy(
            frame ->
                assertThat(frame)
                    .contains(
                        entry("wlan.ta", "02:00:0a:00:00:02"),
                        entry("wlan.ra", "02:00:0a:00:00:03"),
                        entry("ip.src", "10.0.0.1"),
                        entry("ip.ttl", "63"),
                        entry("udp.length", "520"),
                        entry("radiotap.datarate", "2"),
                        entry("radiotap.channel.freq", "2412")));
  }

  private Outcome capture(Scenario scenario, Selection selection) {
    return Traced.write(
        scenario, folder.resolve("run.pcap"), file -> new PcapExport(scenario, selection, file));
  }

  private List<Map<String, String>> dissect() throws Exception {
    List<String> arguments =
        new ArrayList<>(List.of("-n", "-r", folder.resolve("run.pcap").toString(), "-Tfields"));
    for (String layer : List.of("wlan", "ip", "udp")) {
      arguments.addAll(List.of("-o", layer + ".check_checksum:TRUE"));
    }
    FIELDS.forEach(field -> arguments.addAll(List.of("-e", field)));
    return Traced.output("tshark", arguments.toArray(String[]::new)).stream()
        .map(line -> line.split("\t", -1))
        .map(
            cells ->
                IntStream.range(0, cells.length)
                    .boxed()
                    .collect(Collectors.toMap(FIELDS::get, i -> cells[i])))
        .toList();
  }

  private static List<String> values(List<Map<String, String>> frames, String field) {
    return frames.stream()
        .flatMap(frame -> Arrays.stream(frame.getOrDefault(field, "").split(",")))
        .filter(value -> !value.isEmpty())
        .toList();
  }

  private static long count(List<Map<String, String>> frames, String field, String value) {
    return Collections.frequency(values(frames, field), value);
  }
}

package org.hopsim.runs.export.ns2;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hopsim.api.Time.seconds;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.hopsim.node.Scenario;
import org.hopsim.node.ledger.Outcome;
import org.hopsim.node.ledger.TrafficFigures;
import org.hopsim.runs.export.Selection;
import org.hopsim.runs.export.Traced;
import org.hopsim.support.Prerequisites;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class Ns2ExportTest {
  private static final String SCRIPT = "runs/bench/peers/ns2-metrics.awk";

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(Ns2Format.class)
  void aScriptWrittenForNs2FindsOurOwnFigures(Ns2Format format) throws Exception {
    Scenario scenario = Traced.rough();
    Outcome outcome = trace(scenario, Traced.all(scenario), format, true);
    Path window = Files.writeString(folder.resolve("window"), "window 20 0\n");

    List<String> members =
        Traced.output(
            "awk",
            "-v",
            "control=OLSRV2",
            "-f",
            Prerequisites.root().resolve(SCRIPT).toString(),
            window.toString(),
            folder.resolve("run.tr").toString());

    JsonNode found = new ObjectMapper().readTree("{" + members.get(0) + "}");
    TrafficFigures ours = outcome.total();
    double delivered = (double) ours.delivered();
    assertThat(found.get("sent").asLong()).isEqualTo(ours.sent());
    assertThat(found.get("received").asLong()).isPositive().isEqualTo(ours.delivered());
    assertThat(found.get("duplicates").asLong()).isEqualTo(ours.duplicates());
    assertThat(found.get("mean_delay_ms").asDouble())
        .isCloseTo(1000 * ours.delaySeconds() / delivered, within(1e-6));
    assertThat(found.get("mean_hops").asDouble())
        .isGreaterThan(1)
        .isCloseTo((double) ours.hops() / delivered, within(1e-6));
    assertThat(found.get("goodput_kbps").asDouble())
        .isCloseTo((double) ours.deliveredBytes() * 0.008 / 20, within(1e-5));
    assertThat(found.get("control_packets").asLong()).isEqualTo(outcome.controlPackets());
    assertThat(found.get("control_bytes").asLong()).isEqualTo(outcome.controlBytes());
    // A trace counts dropped copies, and a datagram may have several.
    Map.of("drops_nrte", "no_route", "drops_cbk", "retry_limit", "drops_ifq", "queue_full")
        .forEach(
            (theirs, reason) ->
                assertThat(ours.drops().get(reason))
                    .as(reason)
                    .isBetween(1L, found.get(theirs).asLong()));
  }

  @ParameterizedTest
  @CsvSource({"OLD, ns2-old-format.tr", "NEW, ns2-new-format.tr"})
  void linesAreLaidOutAsNs2LaysThemOut(Ns2Format format, String sample) throws IOException {
    Set<String> theirs =
        shapes(Files.readAllLines(Prerequisites.shared("peers/samples/" + sample)));
    Scenario scenario = Traced.rough();
    trace(scenario, Traced.between(scenario, seconds(5), seconds(15)), format, true);

    assertThat(theirs).hasSizeGreaterThan(9);
    assertThat(shapes(Files.readAllLines(folder.resolve("run.tr")))).containsAll(theirs);
  }

  @ParameterizedTest
  @CsvSource({"OLD, ns2-old-format.tr", "NEW, ns2-new-format.tr"})
  void arpLinesAreLaidOutAsNs2LaysThemOut(Ns2Format format, String sample) throws IOException {
    Scenario scenario = Traced.chain("radio.arp = on");
    trace(scenario, Traced.all(scenario), format, true);

    assertThat(arpShapes(folder.resolve("run.tr")))
        .hasSize(4)
        .isEqualTo(arpShapes(Prerequisites.shared("peers/samples/" + sample)));
  }

  @Test
  void aRangeAndANodeGiveOnlyTheirLines() throws IOException {
    Scenario scenario = Traced.chain();
    trace(scenario, Traced.between(scenario, seconds(16), seconds(17), 1), Ns2Format.OLD, false);

    List<String> lines = Files.readAllLines(folder.resolve("run.tr"));
    assertThat(lines).allMatch(line -> line.matches("[srf] 16\\.\\d{9} _1_ RTR .*"));
    // 314 us is SIFS and an ACK at 1 Mb/s.
    assertThat(
            lines.stream()
                .filter(line -> line.contains(" cbr "))
                .map(line -> line.replaceFirst(" \\S+", "")))
        .containsExactly(
            "r _1_ RTR  --- 0 cbr 532 [13a 1 0 800] ------- [0:0 2:0 63 1] [1] 1 0",
            "f _1_ RTR  --- 0 cbr 532 [13a 1 0 800] ------- [0:0 2:0 63 2] [1] 1 0");
  }

  private Outcome trace(Scenario scenario, Selection selection, Ns2Format format, boolean withMac) {
    return Traced.write(
        scenario,
        folder.resolve("run.tr"),
        file -> new Ns2Export(scenario, selection, format, withMac, file));
  }

  private static Set<String> arpShapes(Path trace) throws IOException {
    return Files.readAllLines(trace).stream()
        .filter(line -> line.matches("(?i)[sr] .* arp .*"))
        .map(line -> line.replaceAll("(?<![A-Za-z])-?[0-9][0-9a-f]*", "0"))
        .collect(Collectors.toSet());
  }

  /** Lines about datagrams, ACKs and movement, with their numbers blanked. */
  private static Set<String> shapes(List<String> lines) {
    return lines.stream()
        .filter(line -> !line.matches("(?i).*(aodv|arp|olsr).*"))
        .map(line -> line.replaceAll("(?<![A-Za-z])-?[0-9][0-9a-f]*", "0"))
        .collect(Collectors.toSet());
  }
}

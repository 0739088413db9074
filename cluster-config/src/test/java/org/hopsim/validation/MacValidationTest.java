package org.hopsim.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.hopsim.api.Time.micros;
import static org.hopsim.api.Time.seconds;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.hopsim.api.Time;
import org.hopsim.channel.mobility.Trajectory;
import org.hopsim.channel.radio.RadioSettings;
import org.hopsim.engine.Engine;
import org.hopsim.engine.EngineOptions;
import org.hopsim.node.RouterSettings;
import org.hopsim.node.Scenario;
import org.hopsim.node.traffic.Flow;
import org.hopsim.support.PeerResults;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The 802.11 model against ns-3, ns-2 and Bianchi's model. It writes the tables of
 * docs/validation.md.
 */
class MacValidationTest {
  /** With UDP, IP and LLC headers this is the peers' frame body of 1,000 bytes. */
  private static final int PAYLOAD_BYTES = 964;

  private static final int FRAMES_PER_RUN = 8000;
  private static final String NS3_RADIO = "propagation = disk, carrier-sense-range = 250m";
  private static final List<Integer> SENDERS = List.of(1, 2, 5, 10, 20, 50);
  private static final Map<List<Object>, Double> SATURATION = new HashMap<>();
  private static final List<String> TABLES = new ArrayList<>();

  @AfterAll
  static void writeTables() throws IOException {
    Files.write(Path.of("target/validation.md"), TABLES);
  }

  @ParameterizedTest
  @CsvSource({
    "b,2,false",
    "b,11,false",
    "a,6,false",
    "a,54,false",
    "b,2,true",
    "g,54,false",
    "g,54,true"
  })
  void saturationMatchesBianchi(String standard, int mbps, boolean rts) {
    Bianchi model = new Bianchi(standard, mbps, rts);
    for (int senders : SENDERS) {
      double ours = saturationMbps(model, senders);
      row(
          "bianchi | %s | %d | %s | %d | %.3f | %.3f | %+.1f%%",
          standard,
          mbps,
          rts,
          senders,
          ours,
          model.throughputMbps(senders),
          100 * (ours / model.throughputMbps(senders) - 1));
      assertThat(ours)
          .as("%d senders", senders)
          .isCloseTo(model.throughputMbps(senders), withinPercentage(4));
    }
  }

  @ParameterizedTest
  @CsvSource({"b,2,false", "b,11,false", "a,6,false", "a,54,false", "b,2,true"})
  void saturationMatchesNs3(String standard, int mbps, boolean rts) throws IOException {
    PeerResults peer =
        PeerResults.read("saturation")
            .where("ack", "basic")
            .where("standard", standard)
            .where("rate_mbps", mbps)
            .where("rts", rts ? 1 : 0);
    for (int senders : SENDERS) {
      double ours = saturationMbps(new Bianchi(standard, mbps, rts), senders);
      double theirs = peer.where("senders", senders).mean("throughput_mbps");
      row(
          "ns-3 | %s | %d | %s | %d | %.3f | %.3f | %+.1f%%",
          standard, mbps, rts, senders, ours, theirs, 100 * (ours / theirs - 1));
      assertThat(ours).as("%d senders", senders).isCloseTo(theirs, withinPercentage(4));
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void hiddenPairLiesInThePeersSpan(boolean rts) throws IOException {
    PeerResults peer = PeerResults.read("hidden").where("rts", rts ? 1 : 0);
    double stock = peer.where("collisions", "stock").mean("throughput_mbps");
    double strict = peer.where("collisions", "strict").mean("throughput_mbps");
    List<Trajectory> places =
        List.of(Trajectory.fixed(0, 0), Trajectory.fixed(-200, 0), Trajectory.fixed(200, 0));

    double ours =
        framesPerSecond(NS3_RADIO + ", rts-cts = " + rts, places, toFirst(2, 400), seconds(60))
            * 8000
            / 1e6;

    row("hidden | %s | %.3f | %.3f | %.3f", rts, ours, strict, stock);
    assertInSpan(ours, stock, strict);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7})
  void chainLiesInThePeersSpan(int hops) throws IOException {
    PeerResults peers = PeerResults.read("chain").where("case", "chain-" + hops);
    double[] theirs = {
      peers.where("collisions", "stock").mean("goodput_kbps"),
      peers.where("collisions", "strict").mean("goodput_kbps"),
      peers.where("peer", "ns-2").where("carrier_sense_m", 250).mean("goodput_kbps"),
      peers.where("peer", "ns-2").where("carrier_sense_m", 550).mean("goodput_kbps")
    };
    double[] ours =
        Stream.of(
                NS3_RADIO,
                "frequency = 914MHz, carrier-sense-range = 250m",
                "frequency = 914MHz",
                "")
            .mapToDouble(radio -> chainKbps(radio, hops))
            .toArray();

    row(
        "chain | %d | %.0f | %.0f | %.0f | %.0f | %.0f | %.0f | %.0f | %.0f",
        hops, ours[0], theirs[0], theirs[1], ours[1], theirs[2], ours[2], theirs[3], ours[3]);
    Arrays.stream(ours).forEach(kbps -> assertInSpan(kbps, theirs));
  }

  private static void assertInSpan(double ours, double... peers) {
    assertThat(ours)
        .isBetween(
            0.9 * Arrays.stream(peers).min().orElseThrow(),
            1.1 * Arrays.stream(peers).max().orElseThrow());
  }

  private static double chainKbps(String radio, int hops) {
    List<Trajectory> places =
        IntStream.rangeClosed(0, hops).mapToObj(node -> Trajectory.fixed(200 * node, 0)).toList();
    return framesPerSecond(
            radio, places, List.of(Flow.steady(0, hops, 0, Time.NEVER, 1000, 250)), seconds(30))
        * 8;
  }

  private static double saturationMbps(Bianchi model, int senders) {
    return SATURATION.computeIfAbsent(
        List.of(model, senders),
        unused -> {
          double expectedFrames = model.throughputMbps(senders) * 1e6 / 8000;
          List<Trajectory> places =
              IntStream.rangeClosed(0, senders)
                  .mapToObj(
                      node ->
                          node == 0
                              ? Trajectory.fixed(0, 0)
                              : Trajectory.fixed(
                                  Math.cos(2 * Math.PI * node / senders),
                                  Math.sin(2 * Math.PI * node / senders)))
                  .toList();
          String radio =
              NS3_RADIO
                  + ", standard = 802.11%s, data-rate = %sMbps, rts-cts = %s"
                      .formatted(model.standard(), model.mbps(), model.rts());
          return framesPerSecond(
                  radio,
                  places,
                  toFirst(senders, 4 * expectedFrames / senders),
                  seconds(FRAMES_PER_RUN / expectedFrames))
              * 8000
              / 1e6;
        });
  }

  private static List<Flow> toFirst(int senders, double packetsPerSecond) {
    return IntStream.rangeClosed(1, senders)
        .mapToObj(
            node ->
                Flow.steady(
                    node, 0, micros(37 * node), Time.NEVER, PAYLOAD_BYTES, packetsPerSecond))
        .toList();
  }

  /** Datagrams delivered, as the mean of three seeds. */
  private static double framesPerSecond(
      String radio, List<Trajectory> places, List<Flow> flows, long duration) {
    List<String> names = IntStream.range(0, places.size()).mapToObj(String::valueOf).toList();
    return LongStream.rangeClosed(1, 3)
            .mapToObj(
                seed ->
                    new Scenario(
                        seed,
                        duration,
                        micros(100),
                        names,
                        places,
                        RadioSettings.with(radio),
                        RouterSettings.with("protocol = god"),
                        flows))
            .mapToLong(
                scenario ->
                    Engine.run(scenario, EngineOptions.AUTOMATIC, time -> {})
                        .outcome()
                        .total()
                        .delivered())
            .average()
            .orElseThrow()
        / Time.toSeconds(duration);
  }

  private static void row(String format, Object... values) {
    TABLES.add("| " + String.format(Locale.ROOT, format, values) + " |");
  }
}

package org.hopsim.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.hopsim.channel.mac.MacTotals;
import org.hopsim.node.Scenario;
import org.hopsim.node.ledger.Outcome;
import org.hopsim.node.ledger.TrafficFigures;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** One scenario and seed, one result: that of a plain event loop, however the work is spread. */
class SameResultTest {

  /**
   * For each protocol. The seeds run on from one to the next, and so through all kinds of network.
   */
  private static final int SCENARIOS = Integer.getInteger("hopsim.scenarios", 4);

  private static final List<Engine> ENGINES = List.of(new LocalEngine(1), new LocalEngine(2));

  @AfterAll
  static void closeEngines() {
    ENGINES.forEach(Engine::close);
  }

  static Stream<Arguments> scenarios() {
    List<String> protocols = RandomScenarios.protocols();
    return IntStream.range(0, protocols.size() * SCENARIOS)
        .mapToObj(i -> Arguments.of(protocols.get(i / SCENARIOS), i + 1L));
  }

  @ParameterizedTest(name = "{0}, seed {1}")
  @MethodSource("scenarios")
  void cellsThreadsAndCheckpointsChangeNothing(String protocol, long seed) {
    Scenario scenario = RandomScenarios.of(protocol, seed);
    Outcome expected = PlainEventLoop.run(scenario);

    assertThat(expected.total().sent()).isPositive();
    Stream.concat(Stream.of(expected.total()), expected.flows().stream())
        .forEach(SameResultTest::assertBalanced);
    for (int cells : List.of(1, seed % 2 == 0 ? 4 : 9)) {
      assertThat(
              ENGINES.get(0).run(RunRequest.whole(scenario, cells, new RunObserver() {})).outcome())
          .as("%d cells", cells)
          .isEqualTo(expected);
    }
    assertResumesOnAnyNumberOfCells(scenario, expected);
  }

  private static void assertResumesOnAnyNumberOfCells(Scenario scenario, Outcome expected) {
    long seed = scenario.seed();
    Checkpointer first = new Checkpointer(24);
    assertThat(ENGINES.get(1).run(RunRequest.whole(scenario, 2 + (int) seed % 3, first)).outcome())
        .isEqualTo(expected);
    assertThat(first.checkpoints).hasSizeGreaterThan(1);
    for (Checkpoint checkpoint : first.checkpoints) {
      Checkpointer resumed = new Checkpointer(Integer.MAX_VALUE);
      int cells = 1 + (int) (seed + first.checkpoints.indexOf(checkpoint) + 1) % 3;

      assertThat(
              ENGINES
                  .get(0)
                  .run(new RunRequest(scenario, cells, checkpoint, scenario.duration(), resumed))
                  .outcome())
          .isEqualTo(expected);
      assertThat(resumed.digests).isEqualTo(first.digests.tailMap(checkpoint.time() + 1));
    }
  }

  @Test
  void theScenariosExerciseWhatCanGoWrong() {
    List<Outcome> outcomes =
        LongStream.rangeClosed(1, 2L * RandomScenarios.KINDS)
            .mapToObj(
                seed ->
                    PlainEventLoop.run(RandomScenarios.of(seed % 2 == 0 ? "god" : "olsr", seed)))
            .toList();
    MacTotals mac = outcomes.stream().map(Outcome::mac).reduce(MacTotals.ZERO, MacTotals::plus);

    assertThat(List.of(mac.collisions(), mac.retries(), mac.cts(), mac.ack()))
        .allMatch(count -> count > 100);
    assertThat(outcomes.stream().flatMap(outcome -> outcome.total().drops().keySet().stream()))
        .contains("no_route", "queue_full", "router_off", "arp", "link_down", "frame_lost");
    assertThat(outcomes).anyMatch(outcome -> outcome.total().pending() > 0);
    assertThat(outcomes.stream().map(Outcome::digest)).doesNotHaveDuplicates();
  }

  @Test
  void aWarmUpLeavesOutWhatARunOfItsLengthCounts() {
    Scenario scenario = RandomScenarios.of("olsrv2", 2);
    long end = scenario.duration();
    long warmUp = end / 2 + 1;
    Outcome whole = PlainEventLoop.run(RandomScenarios.withTimes(scenario, end, 0));
    Outcome head = PlainEventLoop.run(RandomScenarios.withTimes(scenario, warmUp, 0));
    Scenario warmed = RandomScenarios.withTimes(scenario, end, warmUp);
    Outcome rest = ENGINES.get(0).run(RunRequest.whole(warmed, 2, new RunObserver() {})).outcome();

    assertThat(List.of(head.total().sent(), head.controlBytes())).allMatch(count -> count > 0);
    assertThat(rest.digest()).isEqualTo(whole.digest());
    assertThat(head.total().sent() + rest.total().sent()).isEqualTo(whole.total().sent());
    assertThat(head.controlBytes() + rest.controlBytes()).isEqualTo(whole.controlBytes());
    assertThat(head.mac().plus(rest.mac())).isEqualTo(whole.mac());
    assertBalanced(rest.total());
  }

  private static void assertBalanced(TrafficFigures figures) {
    long drops = figures.drops().values().stream().mapToLong(Long::longValue).sum();
    assertThat(figures.delivered() + figures.pending() + drops).isEqualTo(figures.sent());
  }
}

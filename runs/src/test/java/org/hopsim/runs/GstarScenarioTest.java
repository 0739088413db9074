package org.hopsim.runs;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.typesafe.config.ConfigFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.hopsim.engine.Checkpoint;
import org.hopsim.engine.Engine;
import org.hopsim.engine.LocalEngine;
import org.hopsim.engine.RunObserver;
import org.hopsim.engine.RunRequest;
import org.hopsim.engine.cluster.LocalCluster;
import org.hopsim.node.Scenario;
import org.hopsim.node.ledger.Outcome;
import org.hopsim.runs.input.InputFiles;
import org.hopsim.runs.scenario.Overrides;
import org.hopsim.runs.scenario.ScenarioSource;
import org.hopsim.runs.study.Study;
import org.hopsim.runs.study.design.Narrowing;
import org.hopsim.runs.study.execution.Plan;
import org.junit.jupiter.api.Test;

/** GSTAR over the real channel. */
class GstarScenarioTest {
  /** Four seconds in which the link swings, chunks are stored and transfers time out. */
  private static final List<String> EVENTFUL =
      List.of(
          "duration=4s",
          "host-latency=2ms",
          "links.last-hop-1.rate={high-for = 1s, low-for = 500ms, jitter = 100ms}",
          "links.core-2.frame-loss=0.02",
          "routing.gstar={probe-interval = 50ms, lsa-interval = 100ms, summary-interval = 200ms}",
          "routing.gstar.csync-timeout=50ms",
          "routing.gstar.threshold.mode=median",
          "routing.gstar.storage=200kB");

  @Test
  void cellsMembersAndResumingChangeNothing() {
    Scenario scenario =
        ScenarioSource.open("gstar-hybrid", InputFiles.local())
            .load(Overrides.parse(EVENTFUL))
            .scenario();
    List<Checkpoint> checkpoints = new ArrayList<>();
    RunObserver keeper =
        new RunObserver() {
          @Override
          public Wish wish() {
            return Wish.CHECKPOINT;
          }

          @Override
          public void checkpointed(Checkpoint checkpoint) {
            checkpoints.add(checkpoint);
          }
        };
    try (Engine local = new LocalEngine(1);
        Engine members = LocalCluster.start(2, 1)) {
      Outcome whole = local.run(RunRequest.whole(scenario, 1, new RunObserver() {})).outcome();
      assertThat(whole.counters())
          .containsKeys("chunks_delivered", "chunks_stored", "chunks_held_back", "csync_timeouts");

      assertThat(local.run(RunRequest.whole(scenario, 4, keeper)).outcome()).isEqualTo(whole);
      Checkpoint late = checkpoints.get(checkpoints.size() * 2 / 3);
      RunRequest rest =
          new RunRequest(scenario, 2, late, scenario.duration(), new RunObserver() {});
      assertThat(members.run(rest).outcome()).isEqualTo(whole);
    }
  }

  /** The ideal radio does not retry, and the ledger would end the run if a datagram vanished. */
  @Property(tries = 5, seed = "1")
  void everyDatagramArrivesOnceOverLossyLinksThatComeAndGo(
      @ForAll @IntRange(min = 1, max = 1_000_000) int seed) {
    JsonNode result =
        Hopsim.run(
                "gstar-hybrid",
                "seed=" + seed,
                "duration=600s",
                "radio={standard = ideal, frame-loss = 0.1}",
                "links.core-1={frame-loss = 0.1, up { for = 4s, down-for = 2s, jitter = 1s }}",
                "links.bypass={between = [3, 5], rate = 200kbps, frame-loss = 0.1}",
                "links.last-hop-2.up={for = 10s, down-for = 10s, jitter = 5s}",
                "traffic.flows=[{src = 1, dst = Dest1, interval = 10ms, stop = 3s},"
                    + " {src = Dest2, dst = 2, interval = 10ms, stop = 3s}]")
            .json();

    assertThat(result.get("delivered").asInt()).isEqualTo(600);
    assertThat(result.get("duplicates").asInt()).isZero();
    assertThat(result.at("/counters/packets_resent").asInt()).isPositive();
  }

  @Test
  void aChunkLargerThanTheInterfaceQueueDoesNotOverflowIt() {
    JsonNode result =
        Hopsim.run(
                "gstar-hybrid",
                "duration=10s",
                "radio.queue=12",
                "routing.gstar.chunk-packets=200",
                "traffic.flows=[{src = 1, dst = Dest1, interval = 100us, start = 8s, stop = 8.04s}]")
            .json();

    assertThat(result.get("delivered").asInt()).isEqualTo(400);
    assertThat(result.at("/counters/chunks_delivered").asInt()).isEqualTo(2);
    assertThat(result.get("counters").has("packets_resent")).isFalse();
  }

  @Test
  void aRouterWithNoLinkUpSendsNothing() {
    JsonNode result =
        Hopsim.run(
                "gstar-hybrid",
                "duration=1000s",
                "links={first-hop-1.up = [[100s, 110s]]}",
                "traffic.flows=[{src = 1, dst = 3, interval = 1s, stop = 1s}]")
            .json();

    assertThat(result.get("delivered").asInt()).isEqualTo(1);
    // Eight routers probe once a second throughout, and node 1 for ten seconds.
    assertThat(result.at("/counters/probe_sent").asInt()).isBetween(8000, 8020);
  }

  @Test
  void theStudyStatesEightClaimsAndAllItsPointsLoad() {
    Study study = Study.read("gstar", InputFiles.local());
    Plan plan =
        new Plan(
            new Narrowing(study.declared(), ConfigFactory.empty()).apply(OptionalInt.of(1)),
            InputFiles.local());

    assertThat(study.claims()).hasSize(8);
    assertThat(plan.warnings()).allMatch(warning -> warning.contains("no traffic"));
  }
}

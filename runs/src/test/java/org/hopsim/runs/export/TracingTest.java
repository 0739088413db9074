package org.hopsim.runs.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hopsim.channel.mac.MacTotals;
import org.hopsim.engine.Engine;
import org.hopsim.engine.EngineOptions;
import org.hopsim.engine.RunFailedException;
import org.hopsim.node.Scenario;
import org.hopsim.node.ledger.Outcome;
import org.hopsim.runs.export.pcap.PcapExport;
import org.hopsim.runs.export.player.PageBudget;
import org.hopsim.runs.export.player.PlayerExport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TracingTest {
  private static final class Collector implements Export {
    final List<TraceEvent> events = new ArrayList<>();

    @Override
    public long needsFrom() {
      return 0;
    }

    @Override
    public boolean isComplete(long time) {
      return false;
    }

    @Override
    public void event(TraceEvent event) {
      events.add(event);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"olsrv2", "god"})
  void watchingAndLookingLeaveTheResultAsItIs(String protocol, @TempDir Path folder) {
    Scenario scenario =
        Traced.scenario("popup", "duration=40s, nodes=25, routing.protocol=" + protocol);
    Outcome plain = Engine.run(scenario, new EngineOptions(2, 1), time -> {}).outcome();

    // The page pauses the run 2,000 times, and asks for routes and tables.
    Outcome traced =
        Traced.write(
            scenario,
            folder.resolve("page.html"),
            file ->
                new PlayerExport("run", scenario, Traced.all(scenario), PageBudget.USUAL, file));

    assertThat(plain.total().delivered()).isPositive();
    assertThat(traced).isEqualTo(plain);
  }

  @Test
  void tellsEveryFrameAndLossOnceAndInTimeOrder() {
    Collector collector = new Collector();

    MacTotals mac = Traced.run(Traced.rough(), collector).mac();

    assertThat(collector.events.stream().mapToLong(TraceEvent::time).toArray()).isSorted();
    assertThat(collector.events.stream().filter(TraceEvent.FrameSent.class::isInstance).count())
        .isEqualTo(mac.transmissions() + mac.rts() + mac.cts() + mac.ack());
    assertThat(
            collector.events.stream()
                .filter(event -> event instanceof TraceEvent.FrameArrived end && !end.decoded())
                .count())
        .isPositive()
        .isEqualTo(mac.collisions());
  }

  @Test
  void aFailureToWriteEndsTheRunWithItsOwnMessageAndKeepsTheOldFile(@TempDir Path folder)
      throws IOException {
    Path target = Files.writeString(folder.resolve("capture.pcap"), "good");
    Scenario scenario = Traced.rough();

    assertThatThrownBy(
            () ->
                Traced.write(
                    scenario,
                    target,
                    file -> {
                      Export export = new PcapExport(scenario, Traced.all(scenario), file);
                      // Writing to a closed file fails as it does on a full disk.
                      file.complete();
                      return export;
                    }))
        .isInstanceOf(RunFailedException.class)
        .hasMessageStartingWith("--test " + target + " could not be written");

    assertThat(target).hasContent("good");
    assertThat(folder.toFile().list()).containsExactly("capture.pcap");
  }
}

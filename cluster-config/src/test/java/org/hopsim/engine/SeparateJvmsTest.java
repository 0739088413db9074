package org.hopsim.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.hopsim.api.Time;
import org.hopsim.engine.cluster.LocalCluster;
import org.hopsim.engine.cluster.MemberLostException;
import org.hopsim.node.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs on real JVMs, joined over loopback. */
class SeparateJvmsTest {
  @ParameterizedTest
  @CsvSource({"1, 2, 4, 3", "2, 2, 9, 1", "3, 1, 4, 3"})
  void membersChangeNothing(int jvms, int threads, int manyCells, int stride) {
    try (Engine cluster = LocalCluster.start(jvms, threads)) {
      assertThat(ProcessHandle.current().children()).hasSize(jvms - 1);
      List<String> protocols = RandomScenarios.protocols();
      // Every protocol crosses between two JVMs; the other sizes take a share of them.
      for (int i = jvms % stride; i < protocols.size(); i += stride) {
        String protocol = protocols.get(i);
        int cells = i % 2 == 0 ? manyCells : 2;
        Scenario scenario = RandomScenarios.of(protocol, 100L * jvms + i, 5 * Time.MILLISECOND);
        RunResult result = cluster.run(RunRequest.whole(scenario, cells, new RunObserver() {}));

        assertThat(result.outcome())
            .as("%s on %d cells", protocol, cells)
            .isEqualTo(PlainEventLoop.run(scenario));
        assertThat(result.engine().routersPerMember())
            .hasSize(jvms)
            .filteredOn(routers -> routers > 0)
            .hasSize(Math.min(jvms, cells));
      }
    }
    assertThat(ProcessHandle.current().children()).isEmpty();
  }

  @Test
  void aKilledMemberEndsARunThatCannotRecoverAndIsLeftBehindByOneThatCan() {
    Scenario scenario = RandomScenarios.of("god", 1, Time.MILLISECOND);
    List<Long> restarts = new ArrayList<>();
    Checkpointer killer =
        new Checkpointer(20) {
          @Override
          public void reached(long time) {
            if (checkpoints.size() == 1 && restarts.isEmpty() && time > checkpoints.get(0).time()) {
              ProcessHandle.current()
                  .children()
                  .skip(1)
                  .forEach(
                      child -> {
                        child.destroyForcibly();
                        child.onExit().join();
                      });
            }
          }

          @Override
          public boolean recovers() {
            return true;
          }

          @Override
          public void recovering(String lostMember, long time) {
            restarts.add(time);
          }
        };
    try (Engine cluster = LocalCluster.start(3, 1)) {
      CompletableFuture<RunResult> doomed =
          CompletableFuture.supplyAsync(
              () ->
                  cluster.run(
                      RunRequest.whole(
                          RandomScenarios.endless(scenario), 0, new RunObserver() {})));
      RunResult result = cluster.run(RunRequest.whole(scenario, 0, killer));

      assertThat(result.outcome()).isEqualTo(PlainEventLoop.run(scenario));
      assertThat(result.engine().members()).isEqualTo(2);
      assertThat(restarts).containsExactly(killer.checkpoints.get(0).time());
      assertThatThrownBy(doomed::join)
          .cause()
          .isInstanceOf(MemberLostException.class)
          .hasMessageContaining("lost the member at 127.0.0.1:");
    }
  }
}

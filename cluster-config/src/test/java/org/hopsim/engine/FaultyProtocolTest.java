package org.hopsim.engine;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hopsim.api.Time.micros;
import static org.hopsim.api.Time.seconds;

import java.util.List;
import org.hopsim.api.Protocol;
import org.hopsim.channel.mobility.Trajectory;
import org.hopsim.channel.radio.RadioSettings;
import org.hopsim.node.RouterSettings;
import org.hopsim.node.Scenario;
import org.hopsim.node.traffic.Flow;
import org.junit.jupiter.api.Test;

/** A protocol's bug ends the run with a message, never with a hang or a wrong number. */
class FaultyProtocolTest {
  private static void run(Protocol protocol) {
    RadioSettings radio = RadioSettings.with("");
    RouterSettings routing =
        RouterSettings.from(RouterSettings.section(""), radio, "faulty", (node, size) -> protocol);
    Scenario scenario =
        new Scenario(
            1,
            seconds(5),
            micros(100),
            List.of("A", "B"),
            List.of(Trajectory.fixed(0, 0), Trajectory.fixed(100, 0)),
            radio,
            routing,
            List.of(Flow.steady(0, 1, 0, seconds(1), 64, 10)));
    Engine.run(scenario, new EngineOptions(2, 1), time -> {});
  }

  @Test
  void anErrorNamesTheRouter() {
    assertThatThrownBy(
            () ->
                run(
                    (node, datagram) -> {
                      throw new AssertionError("impossible");
                    }))
        .isInstanceOf(RunFailedException.class)
        .hasMessageContainingAll("router A failed", "impossible");
  }

  @Test
  void aDatagramThatVanishesIsNoticed() {
    assertThatThrownBy(() -> run((node, datagram) -> {}))
        .isInstanceOf(RunFailedException.class)
        .hasMessageContaining("neither sent on, dropped nor holds");
  }
}

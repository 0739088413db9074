package org.hopsim.runs.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hopsim.api.Time.seconds;

import java.util.List;
import java.util.stream.Stream;
import org.hopsim.api.Time;
import org.hopsim.channel.mobility.Movement;
import org.hopsim.channel.mobility.Trajectory;

/** Assertions on the nodes of a trace. */
final class Moves {
  private Moves() {}

  static Trajectory node(Movement movement, String name) {
    return movement.trajectories().get(movement.names().indexOf(name));
  }

  /** To the millimetre, as the samples' README rounds. */
  static void assertAt(Movement movement, String name, double time, double x, double y) {
    Trajectory node = node(movement, name);
    assertThat(new double[] {node.xAt(seconds(time)), node.yAt(seconds(time))})
        .containsExactly(new double[] {x, y}, within(0.00051));
  }

  /** The seconds at which the node is switched on and off, by turns. */
  static List<Double> switches(Movement movement, String name) {
    Trajectory node = node(movement, name);
    long firstOn = node.isOnAt(0) ? 0 : node.nextSwitchAfter(0);
    return Stream.iterate(firstOn, time -> time != Time.NEVER, node::nextSwitchAfter)
        .map(Time::toSeconds)
        .toList();
  }
}

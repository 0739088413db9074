package org.hopsim.node;

import java.util.ArrayList;
import org.hopsim.api.Datagram;
import org.hopsim.api.Protocol;
import org.hopsim.api.RandomStream;
import org.hopsim.api.Time;
import org.hopsim.channel.cell.RouterState;
import org.hopsim.channel.mobility.Trajectory;
import org.hopsim.node.ledger.Tally;
import org.hopsim.node.traffic.Source;
import org.jspecify.annotations.Nullable;

/** Everything about one router that changes during a run. */
final class RouterData implements RouterState {
  final int id;
  final Protocol protocol;
  final RandomStream random;

  /** Flows that have not ended, by their next datagram's time. */
  final ArrayList<Source> sources;

  /** Datagrams that fell due while the router was off. */
  final ArrayList<Datagram> deferred = new ArrayList<>();

  /** Null without {@code radio.arp}. */
  final @Nullable ArpTable arp;

  Tally tally = new Tally();
  boolean on;
  long nextSwitch;
  long announcementTime = Time.NEVER;
  long protocolDeadline = Time.NEVER;
  long nextLinkReport = Time.NEVER;
  int handoffs;

  RouterData(int id, RouterWorld world) {
    Scenario scenario = world.scenario();
    Trajectory trajectory = scenario.trajectories().get(id);
    this.id = id;
    this.arp = scenario.radio().arp() ? new ArpTable() : null;
    this.protocol = scenario.routing().protocol().create(id, scenario.nodes());
    this.random = RandomStream.of(scenario.seed(), id, "protocol");
    this.sources = new ArrayList<>(world.sourcesAt(id));
    this.nextSwitch = trajectory.isOnAt(0) ? 0 : trajectory.nextSwitchAfter(0);
  }
}

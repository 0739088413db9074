package org.hopsim.node;

import java.util.List;
import org.hopsim.channel.cell.ChannelSetup;
import org.hopsim.channel.link.LinkPlan;
import org.hopsim.channel.mobility.Trajectory;
import org.hopsim.channel.radio.RadioSettings;
import org.hopsim.node.traffic.Flow;

/**
 * Everything that decides a run's result, as plain data. Nodes are numbered by their place in the
 * lists.
 *
 * @param duration events at this time or later do not happen
 * @param warmUp what is made or counted before this time stays out of the metrics
 * @param hostLatency from a router's decision until its interface queue has the packet
 */
public record Scenario(
    long seed,
    long duration,
    long warmUp,
    long hostLatency,
    List<String> nodeNames,
    List<Trajectory> trajectories,
    RadioSettings radio,
    LinkPlan links,
    RouterSettings routing,
    List<Flow> flows) {

  /** With no warm-up and no listed links. */
  public Scenario(
      long seed,
      long duration,
      long hostLatency,
      List<String> nodeNames,
      List<Trajectory> trajectories,
      RadioSettings radio,
      RouterSettings routing,
      List<Flow> flows) {
    this(
        seed,
        duration,
        0,
        hostLatency,
        nodeNames,
        trajectories,
        radio,
        LinkPlan.NONE,
        routing,
        flows);
  }

  public ChannelSetup channel() {
    return new ChannelSetup(seed, hostLatency, radio, trajectories, links);
  }

  /** The data rate between two nodes; zero while a listed link is down. */
  public long bitsPerSecond(int from, int to, long time) {
    return links.bitsPerSecond(from, to, time, radio.dataBitsPerSecond());
  }

  public int nodes() {
    return nodeNames.size();
  }
}

package org.hopsim.node.geometry;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import org.hopsim.api.Geometry;
import org.hopsim.api.Route;
import org.hopsim.api.Time;
import org.hopsim.channel.link.Link;
import org.hopsim.channel.link.LinkPlan;
import org.hopsim.channel.mobility.Box;
import org.hopsim.channel.mobility.PointGrid;
import org.hopsim.channel.mobility.Trajectory;
import org.jspecify.annotations.Nullable;

/**
 * Links between the nodes that are on, and in range or on a link that is up. Routers share one, as
 * a cache.
 */
public final class TrueGeometry implements Geometry {
  private final List<Trajectory> trajectories;
  private final double range;
  private final LinkPlan links;
  private @Nullable LinkGraph graph;
  private long takenAt;
  private long unchangedUntil;

  public TrueGeometry(List<Trajectory> trajectories, double range, LinkPlan links) {
    this.links = links;
    this.trajectories = trajectories;
    this.range = range;
  }

  @Override
  public synchronized @Nullable Route shortestPath(int from, int to, long time) {
    return graphAt(time).shortestPath(from, to);
  }

  @Override
  public synchronized long unchangedUntil(long time) {
    graphAt(time);
    return unchangedUntil;
  }

  private LinkGraph graphAt(long time) {
    if (graph != null && (time == takenAt || (time > takenAt && time < unchangedUntil))) {
      return graph;
    }
    int nodes = trajectories.size();
    Box[] places = new Box[nodes];
    PointGrid grid = new PointGrid(range);
    takenAt = time;
    unchangedUntil = Time.NEVER;
    for (int node = 0; node < nodes; node++) {
      Trajectory trajectory = trajectories.get(node);
      unchangedUntil =
          Math.min(
              unchangedUntil,
              Math.min(trajectory.stillUntil(time), trajectory.nextSwitchAfter(time)));
      for (Link link : links.linksAt(node)) {
        unchangedUntil = Math.min(unchangedUntil, link.rate().nextSwitchAfter(time));
      }
      places[node] = trajectory.boundsDuring(time, time);
      if (trajectory.isOnAt(time) && !links.isByContacts()) {
        grid.add(node, places[node].minX(), places[node].minY());
      }
    }
    graph = new LinkGraph(nodes, node -> neighboursOf(node, time, places, grid));
    return graph;
  }

  private int[] neighboursOf(int node, long time, Box[] places, PointGrid grid) {
    IntArrayList near = new IntArrayList();
    if (!trajectories.get(node).isOnAt(time)) {
      return near.toIntArray();
    }
    grid.forEachNear(
        places[node],
        range,
        other -> {
          if (other != node
              && places[node].isWithin(range, places[other])
              && links.letsRadioThrough(node, other, time, time)) {
            near.add(other);
          }
        });
    for (Link link : links.linksAt(node)) {
      int peer = link.peerOf(node);
      if (links.isReported(link)
          && link.rate().isUpAt(time)
          && trajectories.get(peer).isOnAt(time)) {
        near.add(peer);
      }
    }
    return near.toIntArray();
  }
}

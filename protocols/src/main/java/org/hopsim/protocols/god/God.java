package org.hopsim.protocols.god;

import java.util.ArrayList;
import java.util.List;
import org.hopsim.api.Node;
import org.hopsim.api.Route;
import org.hopsim.api.Table;
import org.hopsim.api.TableProtocol;
import org.jspecify.annotations.Nullable;

/** Routes along the true shortest path, at once and with no messages (RR-7662, section 5.1). */
record God(long pollInterval) implements TableProtocol {
  @Override
  public @Nullable Route route(Node node, int destination) {
    return node.geometry().shortestPath(node.id(), destination, node.now());
  }

  @Override
  public long routesStableUntil(Node node) {
    long change = node.geometry().unchangedUntil(node.now());
    // All routers poll at the same moments, so that they share one picture of the network.
    return change > node.now() ? change : (node.now() / pollInterval + 1) * pollInterval;
  }

  @Override
  public List<Table> tables(Node node) {
    List<List<String>> rows = new ArrayList<>();
    for (int destination = 0; destination < node.networkSize(); destination++) {
      Route route = route(node, destination);
      if (route != null) {
        rows.add(
            List.of(
                node.nameOf(destination),
                node.nameOf(route.nextHop()),
                String.valueOf(route.hops())));
      }
    }
    return List.of(new Table("routes", List.of("destination", "next hop", "hops"), rows));
  }
}

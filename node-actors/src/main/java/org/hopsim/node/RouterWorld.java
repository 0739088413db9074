package org.hopsim.node;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hopsim.api.Geometry;
import org.hopsim.node.geometry.TrueGeometry;
import org.hopsim.node.traffic.Source;
import org.jspecify.annotations.Nullable;

/** What the routers of one run share. It stays behind when a router moves to another machine. */
public final class RouterWorld {
  private final Scenario scenario;
  private final Geometry geometry;
  private final LinkRates rates;
  private final Int2ObjectMap<IntList> flowsBySource = new Int2ObjectOpenHashMap<>();

  private @Nullable RouterListener listener;

  public RouterWorld(Scenario scenario) {
    this(
        scenario,
        new TrueGeometry(
            scenario.trajectories(), scenario.radio().propagation().range(), scenario.links()),
        scenario::bitsPerSecond);
  }

  public RouterWorld(Scenario scenario, Geometry geometry, LinkRates rates) {
    this.scenario = scenario;
    this.rates = rates;
    this.geometry = geometry;
    for (int flow = 0; flow < scenario.flows().size(); flow++) {
      flowsBySource
          .computeIfAbsent(scenario.flows().get(flow).source(), unused -> new IntArrayList())
          .add(flow);
    }
  }

  public Scenario scenario() {
    return scenario;
  }

  /** Must come before the routers are made. */
  public void setListener(RouterListener listener) {
    this.listener = listener;
  }

  @Nullable RouterListener listener() {
    return listener;
  }

  LinkRates rates() {
    return rates;
  }

  Geometry geometry() {
    return geometry;
  }

  /** The flows that start at a node, by their start. */
  public List<Source> sourcesAt(int node) {
    IntList flows = flowsBySource.getOrDefault(node, IntList.of());
    return IntStream.range(0, flows.size())
        .mapToObj(
            ordinal ->
                new Source(
                    scenario.seed(),
                    flows.getInt(ordinal),
                    scenario.flows().get(flows.getInt(ordinal)),
                    ordinal))
        .sorted(Comparator.comparingLong(Source::due))
        .toList();
  }
}

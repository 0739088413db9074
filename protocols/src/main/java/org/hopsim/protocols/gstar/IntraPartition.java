package org.hopsim.protocols.gstar;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.hopsim.api.Route;
import org.hopsim.api.Time;
import org.hopsim.protocols.common.Adjacency;
import org.jspecify.annotations.Nullable;

/** The neighbour table, the F-LSA table and the paths through them (section 3.1.1). */
final class IntraPartition {
  /** An entry of the forwarding table, with its STPath and LTPath. */
  record Way(int nextHop, int hops, long shortTerm, long longTerm) {
    double ratio() {
      return (double) shortTerm / longTerm;
    }
  }

  private record Neighbour(LinkQuality quality, long expiry) {}

  private record Advert(FloodedLsa lsa, long expiry) {}

  private final int self;
  private final GstarFactory settings;
  private final TreeMap<Integer, Neighbour> neighbours = new TreeMap<>();
  private final TreeMap<Integer, Advert> adverts = new TreeMap<>();

  /** Outlives the adverts, so that a late copy of an expired one is not flooded again. */
  private final int[] newestSequence;

  private final Graph graph;
  private final ConnectivityTable connectivity;
  private float freeStorage = FloodedLsa.NOT_TOLD;
  private int sequence;

  /** Nothing expires before this. */
  private long nextExpiry = Time.NEVER;

  IntraPartition(GstarFactory settings, int self, int networkSize, ConnectivityTable connectivity) {
    this.self = self;
    this.settings = settings;
    this.newestSequence = new int[networkSize];
    this.graph = new Graph(self, networkSize);
    this.connectivity = connectivity;
  }

  boolean isNeighbour(int router) {
    return neighbours.containsKey(router);
  }

  /** Returns whether the sender was never met before. */
  boolean hearProbe(int sender, long bitsPerSecond, long now) {
    Neighbour known = neighbours.get(sender);
    LinkQuality quality = known == null ? new LinkQuality(settings.lett()) : known.quality();
    int oldSett = quality.sett();
    int oldLett = quality.lett();
    quality.sample(bitsPerSecond);
    long expiry = now + settings.timers().neighbourHold();
    neighbours.put(sender, new Neighbour(quality, expiry));
    nextExpiry = Math.min(nextExpiry, expiry);
    if (quality.sett() != oldSett || quality.lett() != oldLett) {
      weigh(ownLinks());
    }
    return known == null && connectivity.connect(sender, now);
  }

  void loseNeighbour(int router, long time) {
    if (neighbours.remove(router) != null) {
      connectivity.disconnect(router, time);
      weigh(ownLinks());
    }
  }

  /** Returns whether it is news, and so to be flooded on. */
  boolean accept(FloodedLsa lsa, long now) {
    if (lsa.origin() == self || lsa.sequence() <= newestSequence[lsa.origin()]) {
      return false;
    }
    newestSequence[lsa.origin()] = lsa.sequence();
    long expiry = now + settings.timers().lsaHold();
    adverts.put(lsa.origin(), new Advert(lsa, expiry));
    nextExpiry = Math.min(nextExpiry, expiry);
    weigh(lsa);
    return true;
  }

  FloodedLsa issue(float freeShare) {
    freeStorage = settings.weights().storage() > 0 ? freeShare : FloodedLsa.NOT_TOLD;
    sequence++;
    FloodedLsa lsa = ownLinks();
    weigh(lsa);
    return lsa;
  }

  long nextExpiry() {
    return nextExpiry;
  }

  void expire(long now) {
    nextExpiry = Time.NEVER;
    for (int router : List.copyOf(neighbours.keySet())) {
      long expiry = requireNonNull(neighbours.get(router)).expiry();
      if (isOver(expiry, now)) {
        loseNeighbour(router, expiry);
      }
    }
    for (Advert advert : List.copyOf(adverts.values())) {
      if (isOver(advert.expiry(), now)) {
        adverts.remove(advert.lsa().origin());
        graph.set(advert.lsa().origin(), Adjacency.EMPTY);
      }
    }
  }

  void clear() {
    neighbours.clear();
    adverts.clear();
    graph.clear();
    nextExpiry = Time.NEVER;
  }

  @Nullable Way wayTo(int destination) {
    Route route = graph.route(destination);
    if (route == null) {
      return null;
    }
    LinkQuality first = requireNonNull(neighbours.get(route.nextHop())).quality();
    long shortTerm = first.sett();
    long longTerm = first.lett();
    IntList path = graph.pathBack(destination);
    for (int i = 1; i < route.hops(); i++) {
      FloodedLsa lsa = requireNonNull(adverts.get(path.getInt(i))).lsa();
      shortTerm += lsa.sett().metricTo(path.getInt(i - 1));
      longTerm += lsa.lett().metricTo(path.getInt(i - 1));
    }
    return new Way(route.nextHop(), route.hops(), shortTerm, longTerm);
  }

  List<FloodedLsa> adverts() {
    return adverts.values().stream().map(Advert::lsa).toList();
  }

  /** The neighbour table as an F-LSA: the best links, if not all fit a frame. */
  FloodedLsa ownLinks() {
    Collection<Map.Entry<Integer, Neighbour>> listed = neighbours.entrySet();
    if (listed.size() > FloodedLsa.MAX_LINKS) {
      listed =
          listed.stream()
              .sorted(Comparator.comparingInt(entry -> entry.getValue().quality().sett()))
              .limit(FloodedLsa.MAX_LINKS)
              .sorted(Map.Entry.comparingByKey())
              .toList();
    }
    Adjacency.Builder sett = new Adjacency.Builder();
    Adjacency.Builder lett = new Adjacency.Builder();
    for (Map.Entry<Integer, Neighbour> entry : listed) {
      sett.add(entry.getKey(), entry.getValue().quality().sett());
      lett.add(entry.getKey(), entry.getValue().quality().lett());
    }
    return new FloodedLsa(self, sequence, sett.build(), lett.build(), freeStorage);
  }

  private boolean isOver(long expiry, long now) {
    if (expiry > now) {
      nextExpiry = Math.min(nextExpiry, expiry);
    }
    return expiry <= now;
  }

  private void weigh(FloodedLsa lsa) {
    GstarFactory.Weights weights = settings.weights();
    if (weights.lett() == 0 && !lsa.tellsStorage()) {
      graph.set(lsa.origin(), lsa.sett());
      return;
    }
    double fullness = lsa.tellsStorage() ? 1 - lsa.freeStorage() : 0;
    Adjacency.Builder links = new Adjacency.Builder();
    for (int i = 0; i < lsa.sett().size(); i++) {
      links.add(
          lsa.sett().router(i), weights.of(lsa.sett().metric(i), lsa.lett().metric(i), fullness));
    }
    graph.set(lsa.origin(), links.build());
  }
}

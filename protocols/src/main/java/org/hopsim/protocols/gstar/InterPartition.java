package org.hopsim.protocols.gstar;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import org.hopsim.api.Node;
import org.hopsim.api.Route;
import org.hopsim.protocols.common.Adjacency;
import org.jspecify.annotations.Nullable;

/** The D-LSA table, its exchange with neighbours, and the paths through it (section 3.1.2). */
final class InterPartition {
  /** Weights are held in millionths. */
  static final double WEIGHT_UNIT = 1e-6;

  private static final double WEIGHT_OF_A_HOP = 0.01;

  private final int self;
  private final ConnectivityTable connectivity;
  private final TreeMap<Integer, DisseminatedLsa> lsas = new TreeMap<>();
  private final Graph graph;

  /** The origins of the D-LSAs that the graph does not show yet. */
  private final BitSet unweighed = new BitSet();

  private int lsaSequence;
  private int summarySequence;

  InterPartition(int self, int networkSize, ConnectivityTable connectivity) {
    this.self = self;
    this.connectivity = connectivity;
    this.graph = new Graph(self, networkSize);
  }

  /** Puts the connectivity table in a new D-LSA, unless the last one says the same. */
  void reissue(long now) {
    List<DisseminatedLsa.Link> links = connectivity.availabilities(now);
    if (links.size() > DisseminatedLsa.MAX_LINKS) {
      links =
          links.stream()
              .sorted(Comparator.comparingDouble(link -> -link.availability()))
              .limit(DisseminatedLsa.MAX_LINKS)
              .sorted(Comparator.comparingInt(DisseminatedLsa.Link::router))
              .toList();
    }
    DisseminatedLsa last = lsas.get(self);
    if (!links.equals(last == null ? List.of() : last.links())) {
      keep(new DisseminatedLsa(self, ++lsaSequence, List.copyOf(links)));
    }
  }

  void broadcastSummary(Node node) {
    List<SummaryVector.Entry> entries = new ArrayList<>();
    lsas.values()
        .forEach(lsa -> entries.add(new SummaryVector.Entry(lsa.origin(), lsa.sequence())));
    for (int from = 0; from < entries.size(); from += SummaryVector.MAX_ENTRIES) {
      int to = Math.min(entries.size(), from + SummaryVector.MAX_ENTRIES);
      node.count("summary_sent");
      node.broadcast(
          new SummaryVector(
              false, self, ++summarySequence, List.copyOf(entries.subList(from, to))));
    }
  }

  /** Asks for the D-LSAs that are missing here, or older. */
  void answer(Node node, SummaryVector summary) {
    List<SummaryVector.Entry> wanted =
        summary.entries().stream().filter(one -> isNews(one.origin(), one.sequence())).toList();
    if (!wanted.isEmpty()) {
      node.count("summary_ack_sent");
      node.send(summary.sender(), new SummaryVector(true, self, ++summarySequence, wanted));
    }
  }

  /** Returns whether it is news. */
  boolean accept(DisseminatedLsa lsa) {
    boolean news = isNews(lsa.origin(), lsa.sequence());
    if (news) {
      keep(lsa);
    }
    return news;
  }

  @Nullable DisseminatedLsa lsaOf(int origin) {
    return lsas.get(origin);
  }

  Collection<DisseminatedLsa> lsas() {
    return lsas.values();
  }

  /** Its metric is the sum of 1 - AA + 0.01 (section 2.3.2). */
  @Nullable Route route(int destination) {
    for (int from = unweighed.nextSetBit(0); from >= 0; from = unweighed.nextSetBit(from + 1)) {
      Adjacency.Builder weights = new Adjacency.Builder();
      for (DisseminatedLsa.Link link : requireNonNull(lsas.get(from)).links()) {
        double weight = 1.0 - link.availability() + WEIGHT_OF_A_HOP;
        weights.add(link.router(), (int) Math.rint(weight / WEIGHT_UNIT));
      }
      graph.set(from, weights.build());
    }
    unweighed.clear();
    return graph.route(destination);
  }

  void clear() {
    lsas.clear();
    unweighed.clear();
    graph.clear();
  }

  private boolean isNews(int origin, int sequence) {
    DisseminatedLsa known = lsas.get(origin);
    return origin != self && (known == null || sequence > known.sequence());
  }

  private void keep(DisseminatedLsa lsa) {
    lsas.put(lsa.origin(), lsa);
    unweighed.set(lsa.origin());
  }
}

package org.hopsim.protocols.gstar;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.TreeMap;
import org.hopsim.api.Node;
import org.hopsim.api.Route;
import org.hopsim.api.Time;

/** Keeps both graphs up to date, and decides from them whether to forward, push or store. */
final class Routing {
  final IntraPartition intra;
  final InterPartition inter;
  final ConnectivityTable connectivity;

  private final GstarFactory settings;
  private final TreeMap<Integer, DynamicThreshold> thresholds = new TreeMap<>();
  private final BitSet reportedLinks = new BitSet();
  private final ArrayList<FloodedLsa> toFlood = new ArrayList<>();

  /** The origins of the D-LSAs that neighbours have asked for. */
  private final BitSet requested = new BitSet();

  private long nextProbe = Time.NEVER;
  private long nextLsa = Time.NEVER;
  private long nextSummary = Time.NEVER;
  private long nextRelay = Time.NEVER;
  private int probeSequence;

  Routing(GstarFactory settings, int self, int networkSize) {
    this.settings = settings;
    connectivity = new ConnectivityTable(settings.timers().probe());
    intra = new IntraPartition(settings, self, networkSize, connectivity);
    inter = new InterPartition(self, networkSize, connectivity);
  }

  void start(Node node) {
    intra.expire(node.now());
    if (!node.reportsAllLinks()) {
      startTimers(node);
    }
  }

  void stop() {
    stopTimers();
    reportedLinks.clear();
  }

  void forget() {
    intra.clear();
    inter.clear();
    connectivity.clear();
    thresholds.clear();
  }

  /** A router that knows that nobody can hear it keeps no timer. */
  void linkChanged(Node node, int neighbour, boolean up) {
    reportedLinks.set(neighbour, up);
    if (up && nextProbe == Time.NEVER) {
      startTimers(node);
    } else if (!up) {
      intra.loseNeighbour(neighbour, node.now());
      if (node.reportsAllLinks() && reportedLinks.isEmpty()) {
        stopTimers();
      }
    }
  }

  /** Returns whether a decision may have changed. */
  boolean receive(Node node, Message message) {
    if (message instanceof LinkProbe probe) {
      hearProbe(node, probe.sender());
      return true;
    }
    if (message instanceof FloodedLsa lsa && intra.accept(lsa, node.now())) {
      toFlood.add(lsa);
      scheduleRelay(node);
      return true;
    }
    if (message instanceof SummaryVector summary) {
      if (summary.ack()) {
        summary.entries().forEach(entry -> requested.set(entry.origin()));
        scheduleRelay(node);
      } else {
        inter.answer(node, summary);
      }
    }
    return message instanceof DisseminatedLsa lsa && inter.accept(lsa);
  }

  long nextDeadline() {
    return Math.min(
        Math.min(Math.min(nextProbe, nextLsa), Math.min(nextSummary, nextRelay)),
        intra.nextExpiry());
  }

  void wake(Node node, float freeStorage) {
    long now = node.now();
    if (intra.nextExpiry() <= now) {
      intra.expire(now);
    }
    if (nextProbe <= now) {
      nextProbe = next(node, settings.timers().probe());
      node.count("probe_sent");
      node.broadcast(new LinkProbe(node.id(), ++probeSequence));
      sampleRatios(node);
    }
    if (nextLsa <= now) {
      nextLsa = next(node, settings.timers().lsa());
      node.count("flsa_sent");
      node.broadcast(intra.issue(freeStorage));
    }
    if (nextSummary <= now) {
      nextSummary = next(node, settings.timers().summary());
      inter.reissue(now);
      inter.broadcastSummary(node);
    }
    if (nextRelay <= now) {
      relay(node);
    }
  }

  Decision decide(int destination) {
    IntraPartition.Way way = intra.wayTo(destination);
    if (way != null) {
      boolean poor = way.ratio() > threshold(destination);
      return new Decision(poor ? Decision.Action.STORE : Decision.Action.FORWARD, way.nextHop());
    }
    Route route = inter.route(destination);
    int nextHop = route == null ? Decision.NO_HOP : route.nextHop();
    return new Decision(
        intra.isNeighbour(nextHop) ? Decision.Action.PUSH : Decision.Action.STORE, nextHop);
  }

  double threshold(int destination) {
    DynamicThreshold dynamic = thresholds.get(destination);
    return dynamic == null ? settings.threshold().ratio() : dynamic.value();
  }

  private void hearProbe(Node node, int sender) {
    long rate = node.bitsPerSecond(sender);
    if (rate > 0 && intra.hearProbe(sender, rate, node.now()) && settings.pushing()) {
      inter.reissue(node.now());
    }
  }

  private void sampleRatios(Node node) {
    if (settings.threshold().mode() == GstarFactory.ThresholdMode.STATIC) {
      return;
    }
    for (int destination = 0; destination < node.networkSize(); destination++) {
      IntraPartition.Way way = intra.wayTo(destination);
      if (way != null) {
        thresholds
            .computeIfAbsent(destination, unused -> new DynamicThreshold(settings.threshold()))
            .sample(way.ratio());
      }
    }
  }

  /** D-LSAs go one at a time, since a whole table of them could overflow the interface queue. */
  private void relay(Node node) {
    for (FloodedLsa lsa : toFlood) {
      node.count("flsa_forwarded");
      node.broadcast(lsa);
    }
    toFlood.clear();
    nextRelay = Time.NEVER;
    int origin = requested.nextSetBit(0);
    if (origin >= 0) {
      requested.clear(origin);
      DisseminatedLsa lsa = inter.lsaOf(origin);
      if (lsa != null) {
        node.count("dlsa_sent");
        node.broadcast(lsa);
      }
    }
    if (!requested.isEmpty()) {
      scheduleRelay(node);
    }
  }

  private void scheduleRelay(Node node) {
    if (nextRelay == Time.NEVER) {
      nextRelay = node.now() + 1 + node.random().nextTime(0, settings.maxJitter());
    }
  }

  /** Jittered both ways, so that the mean is the interval and no two routers stay in step. */
  private long next(Node node, long interval) {
    long reach = Math.min(settings.maxJitter(), interval / 4) / 2;
    return node.now() + node.random().nextTime(interval - reach, interval + reach);
  }

  private void startTimers(Node node) {
    nextProbe = node.now() + node.random().nextLong(settings.timers().probe());
    nextLsa = node.now() + node.random().nextLong(settings.timers().lsa());
    if (settings.pushing()) {
      nextSummary = node.now() + node.random().nextLong(settings.timers().summary());
    }
  }

  private void stopTimers() {
    nextProbe = Time.NEVER;
    nextLsa = Time.NEVER;
    nextSummary = Time.NEVER;
    nextRelay = Time.NEVER;
    toFlood.clear();
    requested.clear();
  }
}

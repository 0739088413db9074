package org.hopsim.protocols.aodv;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.hopsim.api.Datagram;
import org.hopsim.api.Hash;
import org.hopsim.api.Node;
import org.hopsim.api.Packet;
import org.hopsim.api.PathQuality;
import org.hopsim.api.Qos;
import org.hopsim.api.Reception;
import org.hopsim.api.Table;
import org.hopsim.api.Time;
import org.hopsim.api.TrafficClass;
import org.hopsim.protocols.aodv.QosSettings.Information;
import org.hopsim.protocols.aodv.QosSettings.Selection;
import org.hopsim.protocols.wire.rfc3561.QosExtension;
import org.hopsim.protocols.wire.rfc3561.RouteReply;
import org.jspecify.annotations.Nullable;

/** QoS AODV at one router: it measures links, tells of routes, and chooses among their paths. */
final class QosScheme extends PathScheme {
  private static final List<String> COLUMNS =
      List.of("destination", "next hop", "hops", "kb/s", "latency", "bit error rate", "until");

  private final int self;
  private final QosSettings settings;
  private final PathSelection selection;
  private final LinkMeter meter;
  private final ExpiringSet forwarded;

  QosScheme(int self, AodvFactory aodv, QosSettings settings) {
    this.self = self;
    this.settings = settings;
    selection = new PathSelection(settings);
    meter = new LinkMeter(settings, aodv.lifetimes().deletePeriod());
    forwarded = new ExpiringSet(aodv.search().netTraversal());
  }

  @Override
  RouteEntry newEntry(int destination) {
    return new MultipathEntry(destination, self, settings.paths());
  }

  @Override
  boolean keepsSeveralPaths() {
    return settings.paths() > 1;
  }

  @Override
  void measure(Node node, Packet packet, Reception reception) {
    long dataRate = node.bitsPerSecond(reception.sender());
    // The link may have gone down while the packet was on its way.
    meter.sample(
        node.now(),
        packet.ipBytes(),
        reception,
        dataRate > 0 ? dataRate : reception.bitsPerSecond());
  }

  @Override
  boolean hasLooped(Node node, Datagram datagram) {
    long key = Hash.of(0, datagram.id());
    boolean again = datagram.source() == self || forwarded.contains(key, node.now());
    forwarded.add(key, node.now());
    return again;
  }

  @Override
  void chooseForDatagram(RouteEntry route, @Nullable Qos qos) {
    choose(route, all -> selection.forDatagram(all, qos));
  }

  @Override
  void chooseForReply(RouteEntry route) {
    choose(route, selection::forReply);
  }

  @Override
  List<QosExtension> ask(@Nullable Qos qos) {
    return qos == null ? List.of() : List.of(QosFields.of(qos.trafficClass()));
  }

  /** Section III-A: a RREP carries only the values that the scheme will look at. */
  @Override
  List<QosExtension> offer(@Nullable RouteEntry route, List<QosExtension> received) {
    TrafficClass wanted = QosFields.classIn(received);
    PathQuality quality = PathQuality.PERFECT;
    if (route instanceof MultipathEntry entry) {
      Candidate best = selection.forClass(candidates(entry), wanted);
      entry.choose(best.path());
      quality = best.route();
    }
    boolean all = settings.priorityPath();
    if (!all && settings.information() == Information.PER_HOP) {
      return List.of();
    }
    boolean cisco = settings.selection() == Selection.CISCO;
    boolean likeData = wanted == null || wanted == TrafficClass.DATA;
    List<QosExtension> extensions = new ArrayList<>();
    if (wanted != null) {
      extensions.add(QosFields.of(wanted));
    }
    extensions.add(QosFields.bandwidth(quality));
    if (all || cisco || !likeData) {
      extensions.add(QosFields.latency(quality));
    }
    if (all || (cisco ? settings.eigrp().k5() > 0 : likeData)) {
      extensions.add(QosFields.bitErrorRate(quality));
    }
    return extensions;
  }

  @Override
  void learn(RouteEntry route, int sender, RouteReply reply) {
    KnownPath path = ((MultipathEntry) route).through(sender);
    if (path != null && path.hops == reply.hopCount() + 1) {
      path.told = reply.extensions();
    }
  }

  @Override
  void forget() {
    meter.clear();
    forwarded.clear();
  }

  @Override
  List<Table> tables(Node node, List<RouteEntry> routes) {
    List<List<String>> rows = new ArrayList<>();
    for (RouteEntry route : routes) {
      for (Candidate candidate : candidates((MultipathEntry) route)) {
        rows.add(
            List.of(
                node.nameOf(route.destination),
                node.nameOf(candidate.path().nextHop),
                String.valueOf(candidate.path().hops),
                String.valueOf(QosFields.kilobitsPerSecond(candidate.route())),
                Time.format(QosFields.micros(candidate.route()) * Time.MICROSECOND),
                String.format(Locale.ROOT, "%.1e", candidate.route().bitErrorRate()),
                Time.format(candidate.path().until)));
      }
    }
    return List.of(new Table("paths", COLUMNS, rows));
  }

  private void choose(RouteEntry route, Function<List<Candidate>, Candidate> rule) {
    if (route instanceof MultipathEntry entry && entry.paths.size() > 1) {
      entry.choose(rule.apply(candidates(entry)).path());
    }
  }

  private List<Candidate> candidates(MultipathEntry route) {
    List<Candidate> candidates = new ArrayList<>(route.paths.size());
    for (KnownPath path : route.paths) {
      PathQuality firstHop = meter.quality(path.nextHop);
      candidates.add(
          new Candidate(
              path, firstHop, QosFields.routeOf(path, firstHop), meter.dataRate(path.nextHop)));
    }
    return candidates;
  }
}

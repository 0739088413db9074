package org.hopsim.protocols.olsrv2;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.hopsim.api.Node;
import org.hopsim.api.Route;
import org.hopsim.api.Table;
import org.hopsim.api.Time;
import org.hopsim.protocols.common.Adjacency;
import org.hopsim.protocols.nhdp.Link;
import org.hopsim.protocols.nhdp.TwoHopSet;

/** A router's information base as text. */
final class Olsrv2Tables {
  private final Node node;
  private final InformationBase base;
  private final List<Link> symmetric;

  Olsrv2Tables(Node node, InformationBase base) {
    this.node = node;
    this.base = base;
    symmetric = base.neighbourhood.links().stream().filter(Link::isSymmetric).toList();
  }

  List<Table> all() {
    return List.of(links(), neighbours(), lostNeighbours(), twoHop(), topology(), routes());
  }

  private Table links() {
    List<List<String>> rows = new ArrayList<>();
    for (Link link : base.neighbourhood.links()) {
      rows.add(
          row(
              node.nameOf(link.router()),
              link.status().name().toLowerCase(Locale.ROOT),
              String.format(Locale.ROOT, "%.3f", link.quality()),
              link.inMetric(),
              link.isSymmetric() ? link.outMetric() : "-",
              Time.format(link.expiry())));
    }
    return new Table(
        "links",
        List.of("neighbour", "status", "quality", "in metric", "out metric", "expires"),
        rows);
  }

  private Table neighbours() {
    Mprs mprs = Mprs.select(symmetric);
    List<List<String>> rows = new ArrayList<>();
    for (Link link : symmetric) {
      rows.add(
          row(
              node.nameOf(link.router()),
              kinds(mprs.isFlooding(link.router()), mprs.isRouting(link.router())),
              kinds(link.isFloodingSelector(), link.isRoutingSelector()),
              link.willingness().flooding(),
              link.willingness().routing()));
    }
    return new Table(
        "neighbours",
        List.of("neighbour", "MPR", "MPR selector", "will flooding", "will routing"),
        rows);
  }

  private Table lostNeighbours() {
    List<List<String>> rows =
        base.neighbourhood.lostNeighbours(node.now()).stream()
            .map(lost -> row(node.nameOf(lost.router()), Time.format(lost.expiry())))
            .toList();
    return new Table("lost neighbours", List.of("neighbour", "expires"), rows);
  }

  private Table twoHop() {
    List<List<String>> rows = new ArrayList<>();
    for (Link link : symmetric) {
      TwoHopSet set = link.twoHop();
      for (int i = 0; i < set.size(); i++) {
        rows.add(
            row(
                node.nameOf(set.router(i)),
                node.nameOf(link.router()),
                set.inMetric(i),
                set.outMetric(i),
                Time.format(set.expiry(i))));
      }
    }
    return new Table(
        "two-hop", List.of("router", "via", "in metric", "out metric", "expires"), rows);
  }

  private Table topology() {
    List<List<String>> rows = new ArrayList<>();
    for (int from = 0; from < node.networkSize(); from++) {
      Adjacency links = from == node.id() ? Adjacency.EMPTY : base.graph.linksOf(from);
      for (int i = 0; i < links.size(); i++) {
        rows.add(
            row(
                node.nameOf(from),
                node.nameOf(links.router(i)),
                links.metric(i),
                base.topology.ansn(from),
                Time.format(base.topology.expiry(from))));
      }
    }
    return new Table("topology", List.of("from", "to", "metric", "ANSN", "ANSN expires"), rows);
  }

  private Table routes() {
    List<List<String>> rows = new ArrayList<>();
    for (int destination = 0; destination < node.networkSize(); destination++) {
      Route route = base.routes.route(destination);
      if (route != null) {
        rows.add(
            row(
                node.nameOf(destination),
                node.nameOf(route.nextHop()),
                route.hops(),
                route.metric()));
      }
    }
    return new Table("routes", List.of("destination", "next hop", "hops", "metric"), rows);
  }

  private static String kinds(boolean flooding, boolean routing) {
    if (flooding) {
      return routing ? "both" : "flooding";
    }
    return routing ? "routing" : "-";
  }

  private static List<String> row(Object... cells) {
    return Arrays.stream(cells).map(String::valueOf).toList();
  }
}

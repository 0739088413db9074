package org.hopsim.protocols.olsr;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.hopsim.api.Node;
import org.hopsim.api.Route;
import org.hopsim.api.Table;
import org.hopsim.api.Time;
import org.hopsim.protocols.wire.Ipv4;
import org.hopsim.protocols.wire.rfc3626.LinkBlock;
import org.hopsim.protocols.wire.rfc3626.TcBody;

/** A router's repositories as text. */
final class OlsrTables {
  private static final String NONE = "-";

  private final Node node;
  private final Repositories base;
  private final boolean zoned;

  private OlsrTables(Node node, Repositories base, boolean zoned) {
    this.node = node;
    this.base = base;
    this.zoned = zoned;
  }

  static List<Table> of(Node node, Repositories base, OlsrFactory settings) {
    OlsrTables text = new OlsrTables(node, base, settings.hasBufferZone());
    List<Table> tables =
        new ArrayList<>(
            List.of(
                text.links(), text.neighbours(), text.twoHop(), text.topology(), text.routes()));
    if (base.zone != null && !requireNonNull(settings.zone()).classesByRetries()) {
      String threshold = String.format(Locale.ROOT, "%.1fm", base.zone.threshold());
      tables.add(new Table("zone", List.of("threshold"), List.of(List.of(threshold))));
    }
    return tables;
  }

  private Table links() {
    List<List<String>> rows = new ArrayList<>();
    for (LinkTuple link : base.links.links()) {
      String quality =
          link.quality == null ? NONE : String.format(Locale.ROOT, "%.3f", link.quality.value());
      rows.add(List.of(node.nameOf(link.router), status(link), quality, Time.format(link.expiry)));
    }
    return new Table("links", List.of("neighbour", "status", "quality", "expires"), rows);
  }

  private String status(LinkTuple link) {
    if (!link.isAdvertised(node.now())) {
      return "pending";
    }
    return switch (link.linkType(node.now())) {
      case LinkBlock.SYM_LINK -> "symmetric";
      case LinkBlock.ASYM_LINK -> "heard";
      default -> "lost";
    };
  }

  private Table neighbours() {
    List<List<String>> rows =
        base.links.links().stream()
            .filter(link -> link.symmetric)
            .map(
                link ->
                    List.of(
                        node.nameOf(link.router),
                        base.isMpr(link.router) ? "MPR" : NONE,
                        link.selector ? "selector" : NONE,
                        zone(link.safe),
                        String.valueOf(link.willingness)))
            .toList();
    return new Table(
        "neighbours", List.of("neighbour", "MPR", "MPR selector", "zone", "willingness"), rows);
  }

  private Table twoHop() {
    List<List<String>> rows = new ArrayList<>();
    for (LinkTuple link : base.links.links()) {
      TwoHopTuples tuples = link.twoHop;
      for (int i = 0; i < tuples.size(); i++) {
        rows.add(
            List.of(
                node.nameOf(tuples.router(i)),
                node.nameOf(link.router),
                zone(tuples.isSafe(i)),
                Time.format(tuples.expiry(i))));
      }
    }
    return new Table("two-hop", List.of("router", "via", "zone", "expires"), rows);
  }

  private Table topology() {
    List<List<String>> rows = new ArrayList<>();
    for (int last = 0; last < node.networkSize(); last++) {
      TcBody tuples = base.topology.of(last, node.now());
      for (int i = 0; tuples != null && i < tuples.neighbours().size(); i++) {
        rows.add(
            List.of(
                node.nameOf(last),
                node.nameOf(Ipv4.routerOf(tuples.neighbours().get(i))),
                String.valueOf(tuples.ansn()),
                Time.format(base.topology.expiry(last))));
      }
    }
    return new Table("topology", List.of("from", "to", "ANSN", "expires"), rows);
  }

  private Table routes() {
    List<List<String>> rows = new ArrayList<>();
    for (int to = 0; to < node.networkSize(); to++) {
      Route route = base.routes().route(to, node.now());
      if (route != null) {
        rows.add(
            List.of(node.nameOf(to), node.nameOf(route.nextHop()), String.valueOf(route.hops())));
      }
    }
    return new Table("routes", List.of("destination", "next hop", "hops"), rows);
  }

  private String zone(boolean safe) {
    if (!zoned) {
      return NONE;
    }
    return safe ? "safe" : "unsafe";
  }
}

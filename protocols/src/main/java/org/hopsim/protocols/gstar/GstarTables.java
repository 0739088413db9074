package org.hopsim.protocols.gstar;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hopsim.api.Node;
import org.hopsim.api.Route;
import org.hopsim.api.Table;
import org.hopsim.protocols.common.Adjacency;

/** One router's state as text, with the columns of figures 3.1 to 3.8. */
record GstarTables(Node node, Routing routing) {
  List<Table> all(List<Chunk> chunks, List<CsyncAck> bitmaps) {
    return List.of(
        new Table("Neighbours", List.of("Neighbour", "SETT", "LETT"), neighbours()),
        new Table("F-LSAs", List.of("Origin", "Sequence", "Links (SETT/LETT)"), floodedLsas()),
        new Table(
            "Intra-partition routes",
            List.of(
                "Destination",
                "Next hop",
                "STPath",
                "LTPath",
                "Hops",
                "Ratio",
                "Threshold",
                "Decision"),
            byDestination(this::intraRoute)),
        new Table("Connectivity", List.of("Router", "Availability"), connectivity()),
        new Table("D-LSAs", List.of("Origin", "Sequence", "Availabilities"), disseminatedLsas()),
        new Table(
            "Inter-partition routes",
            List.of("Destination", "Next hop", "Weight"),
            byDestination(this::interRoute)),
        new Table("Chunks", List.of("Destination", "Chunks", "Bytes", "Decision"), chunks(chunks)),
        new Table(
            "Bitmaps",
            List.of("Neighbour", "Source", "Chunk", "Bitmap"),
            bitmaps.stream().map(this::bitmap).toList()));
  }

  private List<List<String>> neighbours() {
    FloodedLsa own = routing.intra.ownLinks();
    return IntStream.range(0, own.sett().size())
        .mapToObj(
            i -> row(node.nameOf(own.sett().router(i)), own.sett().metric(i), own.lett().metric(i)))
        .toList();
  }

  private List<List<String>> floodedLsas() {
    return routing.intra.adverts().stream()
        .map(lsa -> row(node.nameOf(lsa.origin()), lsa.sequence(), linksOf(lsa)))
        .toList();
  }

  private String linksOf(FloodedLsa lsa) {
    Adjacency sett = lsa.sett();
    return IntStream.range(0, sett.size())
        .mapToObj(
            i -> node.nameOf(sett.router(i)) + " " + sett.metric(i) + "/" + lsa.lett().metric(i))
        .collect(Collectors.joining(", "));
  }

  private List<String> intraRoute(int destination) {
    IntraPartition.Way way = routing.intra.wayTo(destination);
    if (way == null) {
      return List.of();
    }
    double threshold = routing.threshold(destination);
    return row(
        node.nameOf(destination),
        node.nameOf(way.nextHop()),
        way.shortTerm(),
        way.longTerm(),
        way.hops(),
        decimal(way.ratio()),
        Double.isInfinite(threshold) ? "none" : decimal(threshold),
        decision(destination));
  }

  private List<List<String>> connectivity() {
    return routing.connectivity.availabilities(node.now()).stream()
        .map(link -> row(node.nameOf(link.router()), decimal(link.availability())))
        .toList();
  }

  private List<List<String>> disseminatedLsas() {
    return routing.inter.lsas().stream()
        .map(
            lsa ->
                row(
                    node.nameOf(lsa.origin()),
                    lsa.sequence(),
                    lsa.links().stream()
                        .map(
                            link -> node.nameOf(link.router()) + " " + decimal(link.availability()))
                        .collect(Collectors.joining(", "))))
        .toList();
  }

  private List<String> interRoute(int destination) {
    Route route = routing.inter.route(destination);
    return route == null
        ? List.of()
        : row(
            node.nameOf(destination),
            node.nameOf(route.nextHop()),
            decimal(route.metric() * InterPartition.WEIGHT_UNIT));
  }

  private List<List<String>> chunks(List<Chunk> chunks) {
    Map<Integer, LongSummaryStatistics> sizes =
        chunks.stream()
            .collect(
                Collectors.groupingBy(
                    chunk -> chunk.label.destination(),
                    TreeMap::new,
                    Collectors.summarizingLong(chunk -> chunk.bytes)));
    List<List<String>> rows = new ArrayList<>();
    sizes.forEach(
        (to, size) -> rows.add(row(node.nameOf(to), size.getCount(), size.getSum(), decision(to))));
    return rows;
  }

  private List<String> bitmap(CsyncAck ack) {
    Csync offer = ack.offer();
    return row(
        node.nameOf(offer.sender()),
        node.nameOf(offer.label().source()),
        offer.label().id(),
        IntStream.range(0, offer.packets())
            .mapToObj(i -> ack.bitmap().get(i) ? "1" : "0")
            .collect(Collectors.joining()));
  }

  private String decision(int destination) {
    return routing.decide(destination).action().name().toLowerCase(Locale.ROOT);
  }

  private List<List<String>> byDestination(IntFunction<List<String>> rowOrEmpty) {
    return IntStream.range(0, node.networkSize())
        .mapToObj(rowOrEmpty)
        .filter(row -> !row.isEmpty())
        .toList();
  }

  private static List<String> row(Object... cells) {
    return Arrays.stream(cells).map(Object::toString).toList();
  }

  private static String decimal(double value) {
    return BigDecimal.valueOf(value)
        .setScale(3, RoundingMode.HALF_EVEN)
        .stripTrailingZeros()
        .toPlainString();
  }
}

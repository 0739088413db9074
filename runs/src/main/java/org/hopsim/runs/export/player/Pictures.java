package org.hopsim.runs.export.player;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.hopsim.api.Node;
import org.hopsim.api.Route;
import org.hopsim.api.TableProtocol;
import org.hopsim.channel.link.Link;
import org.hopsim.channel.mobility.Box;
import org.hopsim.channel.mobility.Trajectory;
import org.hopsim.node.Router;
import org.hopsim.node.Scenario;
import org.hopsim.node.traffic.Flow;
import org.hopsim.protocols.buffering.BufferedProtocol;
import org.hopsim.runs.export.Selection;

/** The network at one moment after another: places, switches, buffers and the flows' routes. */
final class Pictures {
  /** Places are whole numbers of steps, so many along the longer side of the map. */
  private static final int GRID = 9999;

  private final Scenario scenario;
  private final Selection selection;
  private final Box bounds;
  private final double metresPerStep;
  private final int routeNodesEach;
  private long routeAllowance;
  private long routesLeftOut;
  private boolean tableDriven;

  Pictures(Scenario scenario, Selection selection, int routeNodesEach) {
    this.scenario = scenario;
    this.selection = selection;
    this.routeNodesEach = routeNodesEach;
    this.bounds =
        scenario.trajectories().stream()
            .map(trajectory -> trajectory.boundsDuring(selection.from(), selection.to()))
            .reduce(Box.EMPTY, Box::including);
    this.metresPerStep = Math.max(1, Math.max(bounds.width(), bounds.height())) / GRID;
  }

  String describeMap() {
    return PageJson.object(
        "left",
        bounds.minX(),
        "bottom",
        bounds.minY(),
        "width",
        bounds.width(),
        "height",
        bounds.height(),
        "unit",
        metresPerStep,
        "range",
        scenario.radio().propagation().range(),
        "byContacts",
        scenario.links().isByContacts(),
        "wired",
        links().anyMatch(Link::wired),
        "radioless",
        PageJson.numbers(
            IntStream.range(0, scenario.nodes())
                .filter(node -> !scenario.links().hasRadio(node))
                .asLongStream()));
  }

  String take(long time, long until, List<Router> routers) {
    List<Trajectory> nodes = scenario.trajectories();
    return PageJson.object(
        "x",
        PageJson.array(nodes.stream().map(node -> steps(node.xAt(time) - bounds.minX()))),
        "y",
        PageJson.array(nodes.stream().map(node -> steps(node.yAt(time) - bounds.minY()))),
        "on",
        PageJson.array(nodes.stream().map(node -> node.isOnAt(time) ? 1 : 0)),
        "held",
        PageJson.array(
            routers.stream()
                .map(router -> router.inspect(time, (protocol, node) -> protocol.held().size()))),
        "linked",
        pairs(link -> scenario.links().isReported(link) && isUp(link, time, until)),
        "cut",
        pairs(link -> !scenario.links().isReported(link) && !link.rate().isUpAt(time)),
        "routes",
        routes(time, routers));
  }

  List<String> thinning() {
    if (!tableDriven && !scenario.flows().isEmpty()) {
      return List.of("This protocol has no routing table to ask, so only packets show its paths.");
    }
    return routesLeftOut == 0
        ? List.of()
        : List.of("At busy moments only the routes of the first flows are drawn.");
  }

  /** A contact counts if it comes before the next picture, since most are brief. */
  private static boolean isUp(Link link, long time, long until) {
    return link.rate().isUpAt(time) || (!link.wired() && link.rate().nextSwitchAfter(time) < until);
  }

  /** The ends of some listed links, pair after pair. */
  private String pairs(Predicate<Link> wanted) {
    return PageJson.numbers(
        links().filter(wanted).flatMapToLong(link -> LongStream.of(link.a(), link.b())));
  }

  private Stream<Link> links() {
    return IntStream.range(0, scenario.links().size() == 0 ? 0 : scenario.nodes())
        .boxed()
        .flatMap(node -> scenario.links().linksAt(node).stream().filter(link -> link.a() == node));
  }

  private long steps(double metres) {
    return Math.round(metres / metresPerStep);
  }

  /** For each flow that is running: its index, then the nodes that a datagram would pass. */
  private String routes(long time, List<Router> routers) {
    tableDriven =
        routers
            .get(0)
            .inspect(
                time,
                (protocol, node) -> BufferedProtocol.unwrap(protocol) instanceof TableProtocol);
    routeAllowance += routeNodesEach;
    List<String> routes = new ArrayList<>();
    for (int index = 0; tableDriven && index < scenario.flows().size(); index++) {
      Flow flow = scenario.flows().get(index);
      if (time < flow.start()
          || time > flow.stop()
          || !(selection.has(flow.source()) || selection.has(flow.destination()))) {
        continue;
      }
      if (routeAllowance <= 0) {
        routesLeftOut++;
        continue;
      }
      IntList path = follow(flow, time, routers);
      routeAllowance -= path.size() + 1;
      routes.add(PageJson.array(Stream.concat(Stream.of(index), path.intStream().boxed())));
    }
    return PageJson.array(routes.stream());
  }

  /** Asks each router in turn, until one is off, has no route or has been asked before. */
  private IntList follow(Flow flow, long time, List<Router> routers) {
    IntList path = IntArrayList.of(flow.source());
    int at = flow.source();
    while (at != flow.destination()
        && path.indexOf(at) == path.size() - 1
        && scenario.trajectories().get(at).isOnAt(time)) {
      Optional<Route> route =
          routers
              .get(at)
              .inspect(
                  time,
                  (protocol, node) ->
                      Optional.ofNullable(
                          ((TableProtocol) BufferedProtocol.unwrap(protocol))
                              .route(node, flow.destination())));
      if (route.isEmpty() || route.get().nextHop() == Node.BROADCAST) {
        break;
      }
      at = route.get().nextHop();
      path.add(at);
    }
    return path;
  }
}

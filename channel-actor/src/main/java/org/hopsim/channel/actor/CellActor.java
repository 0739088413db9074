package org.hopsim.channel.actor;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hopsim.channel.actor.CellCommand.Advance;
import org.hopsim.channel.actor.CellCommand.MigrantsArrived;
import org.hopsim.channel.actor.CellCommand.NewsArrived;
import org.hopsim.channel.actor.CellCommand.RouterFailed;
import org.hopsim.channel.actor.CellCommand.RouterJoined;
import org.hopsim.channel.actor.CellCommand.RouterLeft;
import org.hopsim.channel.actor.CellCommand.RouterReported;
import org.hopsim.channel.actor.CellCommand.TurnEnded;
import org.hopsim.channel.cell.BorderNews;
import org.hopsim.channel.cell.Cell;
import org.hopsim.channel.cell.ChannelSetup;
import org.hopsim.channel.cell.Migrants;
import org.hopsim.channel.cell.Partition;
import org.hopsim.channel.cell.RouterReport;
import org.hopsim.channel.cell.RouterState;
import org.hopsim.channel.mac.DcfTiming;
import org.hopsim.channel.mac.Station;
import org.jspecify.annotations.Nullable;

/**
 * Hosts a {@link Cell} and drives its routers through each stretch that the coordinator grants:
 * hand-over, then window after window, then reports.
 */
public final class CellActor {
  /** What the cell is waiting for. */
  private enum Step {
    GRANT,
    DEPARTURES,
    MIGRANTS,
    JOINS,
    BORDERS,
    TURNS,
    REPORTS
  }

  private final ActorContext<CellCommand> context;
  private final Cell cell;
  private final int index;
  private final int cells;
  private final CellPost post;
  private final RouterHost host;
  private final Int2ObjectMap<ActorRef<RouterCommand>> routers = new Int2ObjectOpenHashMap<>();
  private final Int2ObjectMap<RouterState> departed = new Int2ObjectOpenHashMap<>();
  private final List<Migrants> immigrants = new ArrayList<>();
  private final List<RouterReport> reports = new ArrayList<>();

  /** By the parity of the exchange: another cell can be one exchange ahead, but not two. */
  private final List<List<BorderNews>> news = List.of(new ArrayList<>(), new ArrayList<>());

  private Step step = Step.GRANT;
  private List<Station> strays = List.of();
  private int awaitedRouters;
  private long until;
  private long windows;
  private long exchanges;

  /** A cell at the start of a run. */
  public static Behavior<CellCommand> create(
      ChannelSetup setup, Partition partition, int index, CellPost post, RouterHost host) {
    return Behaviors.setup(
        context -> {
          CellActor actor =
              new CellActor(
                  context,
                  new Cell(setup, partition, index, 0),
                  index,
                  partition.cells(),
                  post,
                  host);
          actor.populate(setup);
          return Behaviors.receiveMessage(actor::receive);
        });
  }

  private CellActor(
      ActorContext<CellCommand> context,
      Cell cell,
      int index,
      int cells,
      CellPost post,
      RouterHost host) {
    this.context = context;
    this.cell = cell;
    this.index = index;
    this.cells = cells;
    this.post = post;
    this.host = host;
  }

  private void populate(ChannelSetup setup) {
    DcfTiming timing = DcfTiming.of(setup.radio());
    List<Station> stations =
        IntStream.range(0, setup.nodes())
            .filter(node -> cell.cellOf(node) == index)
            .mapToObj(
                node -> new Station(node, setup.seed(), timing, setup.trajectories().get(node)))
            .toList();
    cell.adopt(stations, List.of());
    stations.forEach(station -> startRouter(station.id(), null));
  }

  private Behavior<CellCommand> receive(CellCommand message) {
    if (message instanceof RouterFailed failure) {
      return fail(failure.what(), failure.cause());
    }
    try {
      note(message);
      while (awaitedRouters == 0 && proceed()) {
        // Steps that need no answer from another actor follow each other at once.
      }
      return Behaviors.same();
    } catch (RuntimeException | OutOfMemoryError e) {
      return fail("cell " + index, e);
    }
  }

  private void note(CellCommand message) {
    if (message instanceof TurnEnded turn) {
      cell.handDown(turn.node(), turn.handoffs());
      cell.routerDueAt(turn.node(), turn.nextEvent());
      awaitedRouters--;
    } else if (message instanceof NewsArrived arrived) {
      newsOf(arrived.exchange()).add(arrived.news());
    } else if (message instanceof RouterReported reported) {
      reports.add(reported.report());
      awaitedRouters--;
    } else if (message instanceof RouterJoined joined) {
      routers.put(joined.node(), joined.router());
      cell.routerDueAt(joined.node(), joined.nextEvent());
      awaitedRouters--;
    } else if (message instanceof RouterLeft left) {
      departed.put(left.node(), left.state());
      awaitedRouters--;
    } else if (message instanceof MigrantsArrived arrived) {
      immigrants.add(arrived.migrants());
    } else if (message instanceof Advance advance) {
      until = advance.until();
    }
  }

  /** Takes the next step if all that it needs has come, and returns whether it did. */
  private boolean proceed() {
    Step next =
        switch (step) {
          case GRANT -> until > cell.now() ? dismissStrays() : null;
          case DEPARTURES -> sendMigrants();
          case MIGRANTS -> immigrants.size() == cells - 1 ? welcomeMigrants() : null;
          case JOINS -> {
            cell.beginStretch(until);
            yield nextWindow();
          }
          case BORDERS -> newsOf(exchanges).size() == cells ? settleBorders() : null;
          case TURNS -> nextWindow();
          case REPORTS -> reportStretch();
        };
    step = next == null ? step : next;
    return next != null;
  }

  private Step dismissStrays() {
    strays = cell.releaseStrays();
    for (Station station : strays) {
      routers.remove(station.id()).tell(new RouterCommand.Leave());
    }
    awaitedRouters = strays.size();
    return Step.DEPARTURES;
  }

  private Step sendMigrants() {
    Map<Integer, List<Station>> byCell =
        strays.stream().collect(Collectors.groupingBy(station -> cell.cellOf(station.id())));
    for (int other = 0; other < cells; other++) {
      if (other != index) {
        List<Station> stations = byCell.getOrDefault(other, List.of());
        List<RouterState> states =
            stations.stream().map(station -> departed.remove(station.id())).toList();
        post.toCell(
            other,
            new MigrantsArrived(
                new Migrants(stations, states, stations.isEmpty() ? List.of() : cell.onAir())));
      }
    }
    strays = List.of();
    return Step.MIGRANTS;
  }

  private Step welcomeMigrants() {
    for (Migrants migrants : immigrants) {
      cell.adopt(migrants.stations(), migrants.onAir());
      for (int i = 0; i < migrants.stations().size(); i++) {
        startRouter(migrants.stations().get(i).id(), migrants.routers().get(i));
      }
    }
    immigrants.clear();
    return Step.JOINS;
  }

  private Step nextWindow() {
    if (!cell.runWindow()) {
      routers.values().forEach(router -> router.tell(new RouterCommand.Report()));
      awaitedRouters = routers.size();
      return Step.REPORTS;
    }
    windows++;
    return cell.hasBorders() ? sendNews() : giveTurns();
  }

  private Step sendNews() {
    List<BorderNews> outgoing = cell.borderNews();
    newsOf(exchanges).add(outgoing.get(index));
    for (int other = 0; other < cells; other++) {
      if (other != index) {
        post.toCell(other, new NewsArrived(exchanges, outgoing.get(other)));
      }
    }
    return Step.BORDERS;
  }

  private Step settleBorders() {
    List<BorderNews> round = newsOf(exchanges++);
    boolean settled = cell.settle(round);
    round.clear();
    return settled ? giveTurns() : sendNews();
  }

  private Step giveTurns() {
    awaitedRouters =
        cell.giveTurns(
            (node, indications, end) ->
                routers.get(node).tell(new RouterCommand.TakeTurn(indications, end)));
    return Step.TURNS;
  }

  private Step reportStretch() {
    post.toCoordinator(
        new CellEvent.Advanced(index, cell.endStretch(), List.copyOf(reports), windows, exchanges));
    reports.clear();
    return Step.GRANT;
  }

  private List<BorderNews> newsOf(long exchange) {
    return news.get((int) (exchange & 1));
  }

  private void startRouter(int node, @Nullable RouterState state) {
    awaitedRouters++;
    host.start(context, node, state);
  }

  private Behavior<CellCommand> fail(String what, Throwable cause) {
    context.getLog().debug("{} failed", what, cause);
    post.toCoordinator(CellEvent.Failed.of(what, cause));
    return Behaviors.ignore();
  }
}

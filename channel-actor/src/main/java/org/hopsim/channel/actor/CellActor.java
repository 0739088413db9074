package org.hopsim.channel.actor;

import static java.util.Objects.requireNonNull;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.hopsim.channel.actor.CellCommand.Advance;
import org.hopsim.channel.actor.CellCommand.MigrantsArrived;
import org.hopsim.channel.actor.CellCommand.NewsArrived;
import org.hopsim.channel.actor.CellCommand.RouterFailed;
import org.hopsim.channel.actor.CellCommand.RouterJoined;
import org.hopsim.channel.actor.CellCommand.RouterReported;
import org.hopsim.channel.actor.CellCommand.RouterShared;
import org.hopsim.channel.actor.CellCommand.TurnEnded;
import org.hopsim.channel.cell.BorderNews;
import org.hopsim.channel.cell.Cell;
import org.hopsim.channel.cell.Migrants;
import org.hopsim.channel.cell.RouterReport;
import org.hopsim.channel.cell.RouterState;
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
    REPORTS,
    STATES
  }

  private final ActorContext<CellCommand> context;
  private final Cell cell;
  private final int index;
  private final int cells;
  private final CellPost post;
  private final RouterHost host;

  /** By node; null for those of other cells. */
  private final List<@Nullable ActorRef<RouterCommand>> routers;

  private final Int2ObjectMap<RouterState> states = new Int2ObjectOpenHashMap<>();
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

  /**
   * A cell that begins at the given time with the given nodes. These need not lie in it: strays are
   * handed over before the first window.
   */
  public static Behavior<CellCommand> create(
      Cell cell, Supplier<List<Migrants>> population, CellPost post, RouterHost host) {
    return Behaviors.setup(
        context -> {
          CellActor actor = new CellActor(context, cell, post, host);
          return actor.guarded(
              () -> population.get().forEach(actor::welcome),
              Behaviors.receiveMessage(actor::receive));
        });
  }

  private CellActor(ActorContext<CellCommand> context, Cell cell, CellPost post, RouterHost host) {
    this.context = context;
    this.cell = cell;
    this.index = cell.index();
    this.cells = cell.cells();
    this.post = post;
    this.host = host;
    this.routers = new ArrayList<>(Collections.nCopies(cell.networkSize(), null));
  }

  private Behavior<CellCommand> receive(CellCommand message) {
    if (message instanceof RouterFailed failure) {
      return fail(failure.what(), failure.cause());
    }
    return guarded(
        () -> {
          note(message);
          while (awaitedRouters == 0 && proceed()) {
            // Steps that need no answer from another actor follow each other at once.
          }
        },
        Behaviors.same());
  }

  private Behavior<CellCommand> guarded(Runnable work, Behavior<CellCommand> next) {
    try {
      work.run();
      return next;
    } catch (Throwable e) {
      // Whatever it is, the run must hear of it, or it would wait for ever.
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
      routers.set(joined.node(), joined.router());
      cell.routerDueAt(joined.node(), joined.nextEvent());
      awaitedRouters--;
    } else if (message instanceof RouterShared shared) {
      states.put(shared.node(), shared.state());
      awaitedRouters--;
    } else if (message instanceof MigrantsArrived arrived) {
      immigrants.add(arrived.migrants());
    } else if (message instanceof Advance advance) {
      until = advance.until();
    } else if (message instanceof CellCommand.Save) {
      askAll(new RouterCommand.Share(false));
      step = Step.STATES;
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
          case STATES -> save();
        };
    step = next == null ? step : next;
    return next != null;
  }

  private Step dismissStrays() {
    strays = cell.releaseStrays();
    for (Station station : strays) {
      requireNonNull(routers.set(station.id(), null)).tell(new RouterCommand.Share(true));
    }
    awaitedRouters = strays.size();
    return Step.DEPARTURES;
  }

  private Step sendMigrants() {
    Map<Integer, List<Station>> byCell =
        strays.stream().collect(Collectors.groupingBy(station -> cell.cellOf(station.id())));
    for (int other = 0; other < cells; other++) {
      if (other != index) {
        post.toCell(other, new MigrantsArrived(pack(byCell.getOrDefault(other, List.of()))));
      }
    }
    strays = List.of();
    return Step.MIGRANTS;
  }

  private Step save() {
    post.save(index, pack(cell.stations()));
    return Step.GRANT;
  }

  private Migrants pack(List<Station> stations) {
    return new Migrants(
        stations,
        stations.stream().map(station -> states.remove(station.id())).toList(),
        stations.isEmpty() ? List.of() : cell.onAir());
  }

  private void welcome(Migrants migrants) {
    cell.adopt(migrants.stations(), migrants.onAir());
    for (int i = 0; i < migrants.stations().size(); i++) {
      awaitedRouters++;
      host.start(context, migrants.stations().get(i).id(), migrants.routers().get(i));
    }
  }

  private Step welcomeMigrants() {
    immigrants.forEach(this::welcome);
    immigrants.clear();
    return Step.JOINS;
  }

  private Step nextWindow() {
    if (!cell.runWindow()) {
      askAll(new RouterCommand.Report());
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
                requireNonNull(routers.get(node))
                    .tell(new RouterCommand.TakeTurn(indications, end)));
    return Step.TURNS;
  }

  private void askAll(RouterCommand question) {
    for (ActorRef<RouterCommand> router : routers) {
      if (router != null) {
        router.tell(question);
        awaitedRouters++;
      }
    }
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

  private Behavior<CellCommand> fail(String what, Throwable cause) {
    context.getLog().debug("{} failed", what, cause);
    post.toCoordinator(CellEvent.Failed.of(what, cause));
    return Behaviors.ignore();
  }
}

package org.hopsim.engine.cluster;

import static java.util.Objects.requireNonNull;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.hopsim.channel.actor.CellCommand;
import org.hopsim.channel.actor.CellEvent;
import org.hopsim.engine.EncodingPost;

/** One member's part of one run: the parent of its cells, and their post to the other JVMs. */
final class MemberRun implements EncodingPost {
  /** Far longer than another member can be busy with one window. */
  private static final int GIVE_UP_TICKS = 120;

  private record Outgoing(int place, Letter letter) {}

  private record Tick() {}

  /** One border exchange with one other member. */
  private record Exchange(int place, long number) {}

  private final ActorContext<Object> context;
  private final ActorRef<Object> self;
  private final RunMap map;
  private final int place;
  private final RouterSharding sharding;
  private final Links links;
  private final int[] cellCounts;
  private final Map<Integer, ActorRef<CellCommand>> cells = new ConcurrentHashMap<>();
  private final Map<Exchange, List<Letter>> batches = new HashMap<>();

  /** From other members that got their assignment sooner. */
  private final List<Letter> early = new ArrayList<>();

  static Behavior<Object> create(RunMap map, int place, RouterSharding sharding) {
    return Behaviors.setup(
        context ->
            Behaviors.withTimers(
                timers -> {
                  timers.startTimerWithFixedDelay(new Tick(), Remoting.TICK);
                  return Behaviors.receiveMessage(
                      new MemberRun(context, map, place, sharding)::receive);
                }));
  }

  private MemberRun(ActorContext<Object> context, RunMap map, int place, RouterSharding sharding) {
    this.context = context;
    this.self = context.getSelf();
    this.map = map;
    this.place = place;
    this.sharding = sharding;
    this.links = new Links(context.getSystem(), map, place);
    this.cellCounts =
        IntStream.rangeClosed(0, map.members().size()).map(at -> map.cellsAt(at).size()).toArray();
  }

  @Override
  public void toCell(int cell, CellCommand message) {
    int at = map.placeOfCell(cell);
    if (at == place) {
      requireNonNull(cells.get(cell)).tell(message);
    } else {
      self.tell(new Outgoing(at, new Letter(cell, message)));
    }
  }

  @Override
  public void toCoordinator(CellEvent event) {
    self.tell(new Outgoing(RunMap.COORDINATOR, new Letter(Letter.HOST, event)));
  }

  private Behavior<Object> receive(Object message) {
    try {
      if (message instanceof Outgoing outgoing) {
        send(outgoing.place(), outgoing.letter());
      } else if (message instanceof Parcel parcel) {
        links.receive(parcel).forEach(this::open);
      } else if (message instanceof Tick) {
        tick();
      }
    } catch (Throwable e) {
      // Whatever it is, the run must hear of it, or it would wait for ever.
      context.getLog().debug("the run failed", e);
      toCoordinator(CellEvent.Failed.of("member " + map.members().get(place - 1), e));
    }
    return Behaviors.same();
  }

  /** The news of all cells here for all cells there goes as one batch. */
  private void send(int to, Letter letter) {
    if (!(letter.message() instanceof CellCommand.NewsArrived news)) {
      links.send(to, List.of(letter));
      return;
    }
    Exchange exchange = new Exchange(to, news.exchange());
    List<Letter> batch = batches.computeIfAbsent(exchange, unused -> new ArrayList<>());
    batch.add(letter);
    if (batch.size() == cellCounts[place] * cellCounts[to]) {
      batches.remove(exchange);
      links.send(to, batch);
    }
  }

  private void open(Letter letter) {
    if (letter.message() instanceof Letter.Assignment assignment) {
      map.cellsAt(place)
          .forEach(
              cell ->
                  cells.put(
                      cell, assignment.plan().spawn(context, cell, this, sharding::hostFor, null)));
      early.forEach(this::open);
      early.clear();
    } else if (cells.isEmpty()) {
      early.add(letter);
    } else {
      toCell(letter.cell(), (CellCommand) letter.message());
    }
  }

  private void tick() {
    int[] stalled = links.tick();
    for (int other = 1; other < stalled.length; other++) {
      if (stalled[other] == GIVE_UP_TICKS) {
        send(RunMap.COORDINATOR, new Letter(Letter.HOST, new Letter.Unreachable(other)));
      }
    }
  }
}

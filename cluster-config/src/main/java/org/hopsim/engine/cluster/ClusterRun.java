package org.hopsim.engine.cluster;

import static java.util.Objects.requireNonNull;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.PostStop;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hopsim.channel.actor.CellCommand;
import org.hopsim.channel.actor.CellEvent;
import org.hopsim.engine.CellPlan;
import org.hopsim.engine.Coordinator;
import org.hopsim.engine.EncodingPost;
import org.hopsim.engine.RunFailedException;
import org.hopsim.engine.RunRequest;
import org.jspecify.annotations.Nullable;

/**
 * The coordinator's side of a run on members: its parent, its post, and the watch on the members.
 */
final class ClusterRun implements EncodingPost {
  private static final int SILENT_TICKS = 20;

  /** Far longer than a member can be too busy to acknowledge a grant. */
  private static final int STALLED_TICKS = 1200;

  private record Tick() {}

  private record CoordinatorStopped() {}

  private final ActorContext<Object> context;
  private final ActorRef<Object> self;
  private final RunRequest request;
  private final RunMap map;
  private final List<Long> incarnations;
  private final CompletableFuture<Coordinator.Finished> result;
  private final Links links;
  private final int[] silentTicks;
  private final Set<Integer> present = new HashSet<>();
  private @Nullable ActorRef<CellEvent> coordinator;

  /** The map is made from this actor's own path. */
  static Behavior<Object> create(
      RunRequest request,
      Function<String, RunMap> mapper,
      List<Long> incarnations,
      CompletableFuture<Coordinator.Finished> result) {
    return Behaviors.setup(
        context ->
            Behaviors.withTimers(
                timers -> {
                  ClusterRun run =
                      new ClusterRun(
                          context,
                          request,
                          mapper.apply(Remoting.pathOf(context.getSystem(), context.getSelf())),
                          incarnations,
                          result);
                  timers.startTimerWithFixedDelay(new Tick(), Remoting.TICK);
                  run.tick();
                  return Behaviors.receive(Object.class)
                      .onAnyMessage(run::receive)
                      .onSignal(PostStop.class, unused -> run.endLeases())
                      .build();
                }));
  }

  private ClusterRun(
      ActorContext<Object> context,
      RunRequest request,
      RunMap map,
      List<Long> incarnations,
      CompletableFuture<Coordinator.Finished> result) {
    this.context = context;
    this.self = context.getSelf();
    this.request = request;
    this.map = map;
    this.incarnations = incarnations;
    this.result = result;
    this.links = new Links(context.getSystem(), map, RunMap.COORDINATOR);
    this.silentTicks = new int[map.members().size() + 1];
  }

  @Override
  public void toCell(int cell, CellCommand message) {
    self.tell(new Letter(cell, message));
  }

  @Override
  public void toCoordinator(CellEvent event) {
    requireNonNull(coordinator).tell(event);
  }

  private Behavior<Object> receive(Object message) {
    try {
      if (message instanceof Letter letter) {
        links.send(map.placeOfCell(letter.cell()), List.of(letter));
      } else if (message instanceof Parcel parcel) {
        links.receive(parcel).forEach(this::open);
      } else if (message instanceof Lease.Renewed renewed) {
        heardFrom(renewed.place());
      } else if (message instanceof Tick) {
        tick();
      }
    } catch (RunFailedException e) {
      result.completeExceptionally(e);
    } catch (RuntimeException | OutOfMemoryError e) {
      context.getLog().debug("the run failed", e);
      result.completeExceptionally(
          new RunFailedException(CellEvent.Failed.of("the run", e).message()));
    }
    return result.isDone() || message instanceof CoordinatorStopped
        ? Behaviors.stopped()
        : Behaviors.same();
  }

  private void heardFrom(int place) {
    silentTicks[place] = 0;
    if (!present.add(place) || present.size() < map.members().size()) {
      return;
    }
    CellPlan plan = CellPlan.of(request, map.cells());
    for (int member : present) {
      links.send(
          member,
          List.of(
              new Letter(
                  Letter.HOST,
                  new Letter.Assignment(plan.onlyFor(cell -> map.placeOfCell(cell) == member)))));
    }
    coordinator =
        context.spawn(Coordinator.create(request, map.cells(), this, result), "coordinator");
    context.watchWith(coordinator, new CoordinatorStopped());
  }

  private void open(Letter letter) {
    if (letter.message() instanceof Letter.Unreachable unreachable) {
      throw lost(unreachable.place(), "cannot be reached by another member");
    }
    toCoordinator((CellEvent) letter.message());
  }

  /**
   * Silence is counted in ticks, not by the clock, so that a pause of this JVM blames no member.
   */
  private void tick() {
    int[] stalled = links.tick();
    for (int place = 1; place < silentTicks.length; place++) {
      if (silentTicks[place]++ > SILENT_TICKS) {
        throw lost(
            place,
            "has not answered for " + Remoting.TICK.multipliedBy(SILENT_TICKS).toSeconds() + " s");
      }
      if (stalled[place] > STALLED_TICKS) {
        throw lost(place, "answers but takes no work");
      }
      member(place).tell(new Lease.Renew(map, place, incarnations.get(place - 1)));
    }
  }

  private Behavior<Object> endLeases() {
    IntStream.range(1, silentTicks.length)
        .forEach(place -> member(place).tell(new Lease.End(map.run())));
    return Behaviors.same();
  }

  private ActorRef<Lease> member(int place) {
    return Remoting.resolve(context.getSystem(), Remoting.memberPath(map.members().get(place - 1)));
  }

  private MemberLostException lost(int place, String how) {
    String member = map.members().get(place - 1);
    return new MemberLostException(
        member,
        "the run lost the member at " + member + ": it " + how + ", so it has died or is cut off");
  }
}

package org.hopsim.engine.cluster;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import akka.cluster.ClusterEvent;
import akka.cluster.MemberStatus;
import akka.cluster.typed.Cluster;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.hopsim.engine.CellPlan;
import org.hopsim.engine.plugin.Plugin;
import org.hopsim.engine.plugin.Plugins;
import org.hopsim.engine.wire.Build;
import org.hopsim.engine.wire.Hello;
import org.hopsim.engine.wire.Welcome;

/**
 * The guardian of a member: it answers greetings, and takes part in each run for as long as that
 * run's coordinator renews its lease. It stays off the cells' threads, so it answers under any
 * load.
 */
final class MemberActor {
  private static final int LEASE_TICKS = 60;
  private static final int DOWN_AFTER_TICKS = 6;
  private static final int REMEMBERED_RUNS = 10_000;

  private record Tick() {}

  private record ShardHosted() {}

  private record RunStopped(String run) {}

  private static final class Run {
    final ActorRef<Object> actor;
    int silentTicks;

    Run(ActorRef<Object> actor) {
      this.actor = actor;
    }
  }

  private final ActorContext<Object> context;
  private final Cluster cluster;
  private final int threads;
  private final boolean downsUnreachable;
  private final CompletableFuture<Void> ready;
  private final RouterSharding sharding;
  private final long incarnation;
  private final Map<String, Run> runs = new HashMap<>();

  /** So that a late renewal cannot start a run again. */
  private final Set<String> ended = new LinkedHashSet<>();

  private Map<akka.cluster.UniqueAddress, Integer> unreachableTicks = Map.of();

  /**
   * The future completes when the member can host routers.
   *
   * @param downsUnreachable whether to remove members that do not answer, so that others can join
   */
  static Behavior<Object> create(
      int threads, boolean downsUnreachable, CompletableFuture<Void> ready) {
    return Behaviors.setup(
        context ->
            Behaviors.withTimers(
                timers -> {
                  timers.startTimerWithFixedDelay(new Tick(), Remoting.TICK);
                  MemberActor member = new MemberActor(context, threads, downsUnreachable, ready);
                  return Behaviors.receiveMessage(member::receive);
                }));
  }

  private MemberActor(
      ActorContext<Object> context,
      int threads,
      boolean downsUnreachable,
      CompletableFuture<Void> ready) {
    this.context = context;
    this.cluster = Cluster.get(context.getSystem());
    this.threads = threads;
    this.downsUnreachable = downsUnreachable;
    this.ready = ready;
    this.incarnation = cluster.selfMember().uniqueAddress().longUid();
    this.sharding = new RouterSharding(context.getSystem(), Long.toHexString(incarnation));
    ActorRef<Object> self = context.getSelf();
    sharding.probe(() -> self.tell(new ShardHosted()));
  }

  private Behavior<Object> receive(Object message) {
    if (message instanceof Hello hello) {
      Remoting.<Welcome>resolve(context.getSystem(), hello.replyTo())
          .tell(
              new Welcome(
                  Build.id(),
                  incarnation,
                  threads,
                  ready.isDone(),
                  reachableMembers(),
                  Plugins.loaded().all().stream().map(Plugin::id).toList()));
    } else if (message instanceof Lease.Renew renew) {
      renew(renew);
    } else if (message instanceof Lease.End end) {
      end(end.run());
    } else if (message instanceof RunStopped stopped) {
      end(stopped.run());
    } else if (message instanceof ShardHosted) {
      ready.complete(null);
    } else if (message instanceof Tick) {
      List.copyOf(runs.entrySet()).stream()
          .filter(run -> ++run.getValue().silentTicks > LEASE_TICKS)
          .map(Map.Entry::getKey)
          .toList()
          .forEach(this::end);
      downUnreachable();
    }
    return Behaviors.same();
  }

  private void renew(Lease.Renew renew) {
    String name = renew.map().run();
    if (renew.incarnation() != incarnation || ended.contains(name)) {
      return;
    }
    runs.computeIfAbsent(
                name,
                unused -> {
                  ActorRef<Object> actor =
                      context.spawn(
                          MemberRun.create(renew.map(), renew.place(), sharding),
                          name,
                          CellPlan.dispatcher());
                  context.watchWith(actor, new RunStopped(name));
                  return new Run(actor);
                })
            .silentTicks =
        0;
    Remoting.<Lease>resolve(context.getSystem(), renew.map().coordinator())
        .tell(new Lease.Renewed(renew.place()));
  }

  private void end(String name) {
    Run run = runs.remove(name);
    if (run != null) {
      context.stop(run.actor);
    }
    ended.add(name);
    if (ended.size() > REMEMBERED_RUNS) {
      ended.remove(ended.iterator().next());
    }
  }

  private List<String> reachableMembers() {
    ClusterEvent.CurrentClusterState state = cluster.state();
    Set<MemberStatus> live =
        Set.of(MemberStatus.joining(), MemberStatus.weaklyUp(), MemberStatus.up());
    List<String> members = new ArrayList<>();
    for (akka.cluster.Member member : state.getMembers()) {
      if (live.contains(member.status()) && !state.getUnreachable().contains(member)) {
        members.add(Remoting.hostPort(member.address()));
      }
    }
    return members;
  }

  /**
   * Both sides of a partition may live on: a run is led by its one coordinator, not by the cluster.
   */
  private void downUnreachable() {
    Map<akka.cluster.UniqueAddress, Integer> ticks = new HashMap<>();
    for (akka.cluster.Member member : cluster.state().getUnreachable()) {
      int count = unreachableTicks.getOrDefault(member.uniqueAddress(), 0) + 1;
      ticks.put(member.uniqueAddress(), count);
      if (downsUnreachable && count == DOWN_AFTER_TICKS) {
        cluster.manager().tell(new akka.cluster.typed.Down(member.address()));
      }
    }
    unreachableTicks = ticks;
  }
}

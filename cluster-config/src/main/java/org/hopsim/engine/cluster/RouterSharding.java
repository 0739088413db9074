package org.hopsim.engine.cluster;

import akka.actor.typed.ActorRef;
import akka.actor.typed.ActorSystem;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.Behaviors;
import akka.cluster.sharding.ShardCoordinator;
import akka.cluster.sharding.typed.ShardingMessageExtractor;
import akka.cluster.sharding.typed.javadsl.ClusterSharding;
import akka.cluster.sharding.typed.javadsl.Entity;
import akka.cluster.sharding.typed.javadsl.EntityTypeKey;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import org.hopsim.channel.actor.RouterCommand;
import org.hopsim.channel.actor.RouterHost;
import org.hopsim.engine.CellPlan;
import org.hopsim.node.RouterWorld;
import org.hopsim.node.actor.RouterActor;
import scala.collection.immutable.IndexedSeq;
import scala.concurrent.Future;

/**
 * Routers as Cluster Sharding entities. Each member has one shard, which never moves, so a router
 * is always beside its cell. A router that follows its station to another cell is created again
 * there.
 */
final class RouterSharding {
  private record Envelope(String shard, String entity, RouterCommand command) {}

  /** Has the shard allocated before any run needs it. */
  private record Probe(Runnable whenHosted) implements RouterCommand {}

  private final ActorRef<Envelope> region;
  private final String shard;
  private final AtomicLong entities = new AtomicLong();

  RouterSharding(ActorSystem<?> system, String shard) {
    this.shard = shard;
    this.region =
        ClusterSharding.get(system)
            .init(
                Entity.of(EntityTypeKey.create(RouterCommand.class, "router"), unused -> entity())
                    .withMessageExtractor(new Extractor())
                    .withAllocationStrategy(new WhereAsked())
                    .withEntityProps(CellPlan.routerDispatcher()));
  }

  void probe(Runnable whenHosted) {
    send("probe", new Probe(whenHosted));
  }

  RouterHost hostFor(RouterWorld world) {
    return (cell, node, state) ->
        send("router-" + node, new RouterActor.Start(world, node, state, cell.getSelf()));
  }

  /** The count keeps a returning router apart from its former self, which may still be stopping. */
  private void send(String name, RouterCommand command) {
    region.tell(new Envelope(shard, name + "-" + entities.incrementAndGet(), command));
  }

  private static Behavior<RouterCommand> entity() {
    return Behaviors.receive(
        (context, message) -> {
          if (message instanceof RouterActor.Start start) {
            context.watchWith(start.cell(), new RouterActor.Dismiss());
            return RouterActor.start(context, start);
          }
          if (message instanceof Probe probe) {
            probe.whenHosted().run();
          }
          return Behaviors.stopped();
        });
  }

  private static final class Extractor extends ShardingMessageExtractor<Envelope, RouterCommand> {
    private static final char SEPARATOR = '_';

    @Override
    public String entityId(Envelope envelope) {
      return envelope.shard() + SEPARATOR + envelope.entity();
    }

    @Override
    public String shardId(String entityId) {
      return entityId.substring(0, entityId.indexOf(SEPARATOR));
    }

    @Override
    public RouterCommand unwrapMessage(Envelope envelope) {
      return envelope.command();
    }
  }

  /** Only a shard's own member ever asks for it. */
  private static final class WhereAsked extends ShardCoordinator.AbstractShardAllocationStrategy {
    @Override
    public Future<akka.actor.ActorRef> allocateShard(
        akka.actor.ActorRef requester,
        String shard,
        Map<akka.actor.ActorRef, IndexedSeq<String>> allocations) {
      return akka.dispatch.Futures.successful(requester);
    }

    @Override
    public Future<Set<String>> rebalance(
        Map<akka.actor.ActorRef, IndexedSeq<String>> allocations, Set<String> inProgress) {
      return akka.dispatch.Futures.successful(Set.of());
    }
  }
}

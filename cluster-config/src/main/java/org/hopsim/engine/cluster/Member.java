package org.hopsim.engine.cluster;

import akka.actor.AddressFromURIString;
import akka.actor.typed.ActorSystem;
import akka.cluster.typed.Cluster;
import akka.cluster.typed.Join;
import akka.cluster.typed.JoinSeedNodes;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.hopsim.engine.RunFailedException;
import org.hopsim.engine.Systems;

/** This JVM as a member of a cluster, serving run after run. */
public final class Member {
  private static final Duration SEED_PATIENCE = Duration.ofSeconds(20);
  private static final int READY_WITHIN_SECONDS = 90;

  private final ActorSystem<Object> system;
  private final Security security;
  private final CompletableFuture<Void> ready = new CompletableFuture<>();

  /**
   * A member that outlives others, and leaves its cluster in good order when the JVM is stopped.
   */
  public static Member longLived(Endpoint bind, Security security, int threads) {
    return new Member(bind, security, threads, true);
  }

  /** A member of a cluster that ends with the command that started it. */
  static Member temporary(int threads) {
    return new Member(Endpoint.ANY_LOOPBACK, Security.LOOPBACK_ONLY, threads, false);
  }

  private Member(Endpoint bind, Security security, int threads, boolean longLived) {
    this.security = security;
    this.system =
        Remoting.start(
            MemberActor.create(threads, longLived, ready),
            bind,
            security,
            threads,
            Map.of(
                "akka.actor.provider",
                "cluster",
                "akka.jvm-shutdown-hooks",
                longLived,
                "akka.coordinated-shutdown.run-by-actor-system-terminate",
                longLived));
  }

  /** HOST:PORT, with the port that it really got. */
  public String address() {
    return Remoting.hostPort(system.address());
  }

  /** Starts a new cluster, and returns when this member can host routers. */
  public void found() {
    Cluster.get(system).manager().tell(Join.create(system.address()));
    awaitReady();
  }

  /** Joins the cluster of the member at HOST:PORT, and returns when this one can host routers. */
  public void join(String seed) {
    if (seed.equals(address())) {
      found();
      return;
    }
    new Greeter(system, security).greet(seed, SEED_PATIENCE);
    Cluster.get(system)
        .manager()
        .tell(
            new JoinSeedNodes(
                List.of(AddressFromURIString.parse("akka://" + Systems.NAME + "@" + seed))));
    awaitReady();
  }

  /**
   * Returns when the member has left its cluster because the JVM is being stopped.
   *
   * @throws RunFailedException if it ends for another reason
   */
  public void awaitEnd() {
    system.getWhenTerminated().toCompletableFuture().join();
    if (!akka.actor.CoordinatedShutdown.get(system)
        .getShutdownReason()
        .equals(Optional.of(akka.actor.CoordinatedShutdown.jvmExitReason()))) {
      throw new RunFailedException(
          "this member was removed from its cluster, which could not reach it; start it again");
    }
  }

  ActorSystem<?> system() {
    return system;
  }

  private void awaitReady() {
    if (!ready
        .thenApply(unused -> true)
        .completeOnTimeout(false, READY_WITHIN_SECONDS, TimeUnit.SECONDS)
        .join()) {
      throw new RunFailedException(
          "this member was not taken into the cluster; check that all members can reach "
              + address());
    }
  }
}

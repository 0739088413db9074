package org.hopsim.bench;

import akka.actor.typed.ActorSystem;
import akka.actor.typed.javadsl.Behaviors;

/** Starts an actor system and stops it: the floor under hopsim's own start-up. */
public final class BareActorSystem {
  private BareActorSystem() {}

  public static void main(String[] args) {
    ActorSystem<Void> system = ActorSystem.create(Behaviors.empty(), "bare");
    system.terminate();
    system.getWhenTerminated().toCompletableFuture().join();
  }
}

package org.hopsim.engine;

import akka.actor.BootstrapSetup;
import akka.actor.setup.ActorSystemSetup;
import akka.actor.typed.ActorSystem;
import akka.actor.typed.Behavior;
import akka.actor.typed.PostStop;
import akka.actor.typed.Props;
import akka.actor.typed.Terminated;
import akka.actor.typed.javadsl.Behaviors;
import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.slf4j.LoggerFactory;

/** Starts the engine's actor systems, and waits for runs on them. */
public final class Systems {
  public static final String NAME = "hopsim";

  private Systems() {}

  /** The settings of a system that is in no cluster. */
  public static Config alone() {
    return ConfigFactory.parseResources(Systems.class, "alone.conf");
  }

  /** The given settings, over those that all of the engine's systems share. */
  public static <T> ActorSystem<T> start(Behavior<T> guardian, int threads, Config settings) {
    return start(guardian, threads, settings, ActorSystemSetup.empty());
  }

  /** One at a time: two threads that both initialise Scala's classes can deadlock. */
  public static synchronized <T> ActorSystem<T> start(
      Behavior<T> guardian, int threads, Config settings, ActorSystemSetup setup) {
    // Logging must be set up before Akka's threads race to do it, or SLF4J complains.
    LoggerFactory.getILoggerFactory();
    Config config =
        ConfigFactory.parseMap(Map.of("hopsim.threads", threads))
            .withFallback(settings)
            .withFallback(ConfigFactory.parseResources(Systems.class, "local.conf"));
    return ActorSystem.create(
        guardian, NAME, setup.and(BootstrapSetup.create(ConfigFactory.load(config))));
  }

  /** Starts the top actor of a run, and waits until it has completed the result or has stopped. */
  public static Coordinator.Finished await(
      ActorSystem<?> system,
      String name,
      Behavior<?> run,
      Props props,
      CompletableFuture<Coordinator.Finished> result) {
    Behavior<Void> watcher =
        Behaviors.setup(
            context -> {
              context.watch(context.spawn(run, "run", props));
              return Behaviors.receive(Void.class)
                  .onSignal(Terminated.class, unused -> Behaviors.stopped())
                  .onSignal(
                      PostStop.class,
                      unused -> {
                        result.completeExceptionally(
                            new RunFailedException(
                                "the engine stopped in mid-run; --verbose shows why"));
                        return Behaviors.same();
                      })
                  .build();
            });
    system.systemActorOf(watcher, name, Props.empty());
    try {
      return result.join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }
}

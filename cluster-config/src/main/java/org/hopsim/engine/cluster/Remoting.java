package org.hopsim.engine.cluster;

import akka.actor.typed.ActorRef;
import akka.actor.typed.ActorRefResolver;
import akka.actor.typed.ActorSystem;
import akka.actor.typed.Behavior;
import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.time.Duration;
import java.util.Map;
import org.hopsim.api.BadInputException;
import org.hopsim.engine.Systems;

/** Actor systems that talk to other JVMs, and the addresses of their actors. */
final class Remoting {
  /** The beat of resending and of asking whether the other side is still there. */
  static final Duration TICK = Duration.ofMillis(500);

  private Remoting() {}

  static <T> ActorSystem<T> start(
      Behavior<T> guardian,
      Endpoint bind,
      Security security,
      int threads,
      Map<String, ?> settings) {
    security.permit("--bind", bind);
    Config config =
        ConfigFactory.parseMap(
                Map.of(
                    "akka.remote.artery.canonical.hostname",
                    bind.host(),
                    "akka.remote.artery.canonical.port",
                    bind.port()))
            .withFallback(ConfigFactory.parseMap(settings))
            .withFallback(security.config())
            .withFallback(ConfigFactory.parseResources(Remoting.class, "cluster.conf"));
    try {
      return Systems.start(guardian, threads, config);
    } catch (akka.remote.RemoteTransportException e) {
      throw new BadInputException(
          "--bind: cannot listen on "
              + bind
              + "; choose a free port and an address of this machine");
    }
  }

  static String hostPort(akka.actor.Address address) {
    return address.getHost().orElseThrow() + ":" + address.getPort().orElseThrow();
  }

  /** The path of the actor that speaks for the member at HOST:PORT. */
  static String memberPath(String member) {
    return "akka://" + Systems.NAME + "@" + member + "/user";
  }

  static <T> ActorRef<T> resolve(ActorSystem<?> system, String path) {
    return ActorRefResolver.get(system).resolveActorRef(path);
  }

  static String pathOf(ActorSystem<?> system, ActorRef<?> actor) {
    return ActorRefResolver.get(system).toSerializationFormat(actor);
  }
}

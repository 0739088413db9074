package org.hopsim.engine.cluster;

import akka.actor.typed.ActorSystem;
import akka.actor.typed.Props;
import akka.actor.typed.javadsl.Behaviors;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hopsim.engine.Coordinator;
import org.hopsim.engine.Engine;
import org.hopsim.engine.EngineFigures;
import org.hopsim.engine.RunFailedException;
import org.hopsim.engine.RunRequest;
import org.hopsim.engine.RunResult;
import org.hopsim.engine.Sizing;
import org.hopsim.engine.Systems;
import org.hopsim.engine.plugin.Plugin;
import org.hopsim.engine.plugin.Plugins;
import org.hopsim.engine.wire.Welcome;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Runs scenarios on the members of a cluster. The coordinator stays in this JVM. */
public final class ClusterEngine implements Engine {
  private static final Duration PATIENCE = Duration.ofSeconds(12);

  /**
   * A member that has answered.
   *
   * @param address its HOST:PORT
   */
  public record Host(String address, long incarnation, int threads) {}

  private final ActorSystem<?> system;
  private final List<Host> hosts;
  private final Runnable onClose;

  ClusterEngine(ActorSystem<?> system, List<Host> hosts, Runnable onClose) {
    this.system = system;
    this.hosts = hosts;
    this.onClose = onClose;
  }

  /**
   * Uses the cluster that has a member at the seed. This JVM does not join it, and hosts no
   * routers.
   */
  public static ClusterEngine connect(Endpoint seed, @Nullable Endpoint bind, Security security) {
    security.permit("--cluster", seed);
    ActorSystem<Void> system =
        Remoting.start(
            Behaviors.empty(),
            bind == null ? seed.facingThis() : bind,
            security,
            1,
            Map.of("akka.actor.provider", "remote"));
    try {
      Greeter greeter = new Greeter(system, security);
      List<Host> hosts = new ArrayList<>();
      for (String member : greeter.greet(seed.toString(), PATIENCE).members()) {
        try {
          hosts.add(host(greeter, member, PATIENCE));
        } catch (MemberLostException e) {
          LoggerFactory.getLogger(ClusterEngine.class)
              .warn("going on without the member at {}, which does not answer", member);
        }
      }
      if (hosts.isEmpty()) {
        throw new RunFailedException(
            "the member at " + seed + " is leaving its cluster; name another");
      }
      // Waiting lets the members hear that the run is over.
      return new ClusterEngine(
          system,
          hosts,
          () -> {
            system.terminate();
            system
                .getWhenTerminated()
                .toCompletableFuture()
                .completeOnTimeout(akka.Done.done(), 2, TimeUnit.SECONDS)
                .join();
          });
    } catch (RuntimeException e) {
      system.terminate();
      throw e;
    }
  }

  static Host host(Greeter greeter, String member, Duration patience) {
    Welcome welcome = greeter.greet(member, patience);
    for (Plugin plugin : Plugins.loaded().all()) {
      if (!welcome.plugins().contains(plugin.id())) {
        throw new RunFailedException(
            "refused: the member at %s lacks the plugin %s, and has %s; start each member with --plugin and the same jar"
                .formatted(
                    member,
                    plugin,
                    welcome.plugins().isEmpty()
                        ? "none"
                        : "the different " + String.join(", ", welcome.plugins())));
      }
    }
    return new Host(member, welcome.incarnation(), welcome.threads());
  }

  public List<Host> hosts() {
    return hosts;
  }

  /** An engine that gives whole runs to one member. It lasts as long as this one. */
  public Engine on(Host host) {
    return new ClusterEngine(system, List.of(host), () -> {});
  }

  @Override
  public RunResult run(RunRequest request) {
    long began = System.nanoTime();
    LatestCheckpoint latest = new LatestCheckpoint(request);
    List<Host> survivors = new ArrayList<>(hosts);
    while (true) {
      try {
        return attempt(latest.request(), List.copyOf(survivors), began);
      } catch (MemberLostException e) {
        survivors.removeIf(host -> host.address().equals(e.member()));
        if (survivors.isEmpty() || !request.observer().recovers()) {
          throw e;
        }
        latest.abandonAttempt();
        request.observer().recovering(e.member(), latest.request().startTime());
      }
    }
  }

  @Override
  public void close() {
    onClose.run();
  }

  private RunResult attempt(RunRequest request, List<Host> members, long began) {
    int threads = members.stream().mapToInt(Host::threads).min().orElseThrow();
    int cells =
        request.cells() > 0
            ? request.cells()
            : Sizing.cells(request.scenario(), members.size(), threads);
    String name = "run-" + UUID.randomUUID();
    Function<String, RunMap> mapper =
        coordinator ->
            new RunMap(name, coordinator, members.stream().map(Host::address).toList(), cells);
    CompletableFuture<Coordinator.Finished> result = new CompletableFuture<>();
    Coordinator.Finished finished =
        Systems.await(
            system,
            name,
            ClusterRun.create(
                request, mapper, members.stream().map(Host::incarnation).toList(), result),
            Props.empty(),
            result);
    List<Integer> routers =
        IntStream.rangeClosed(1, members.size())
            .mapToObj(
                place ->
                    mapper.apply("").cellsAt(place).stream()
                        .mapToInt(finished.routersPerCell()::get)
                        .sum())
            .toList();
    return new RunResult(
        finished.outcome(),
        new EngineFigures(
            (System.nanoTime() - began) / 1e9,
            members.size(),
            cells,
            threads,
            finished.windows(),
            finished.borderRounds(),
            routers));
  }
}
